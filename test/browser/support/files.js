import { bytesOf } from '../../fixtures';

/** Hands files, by name, to `lustro.load`. A rejection comes back as `{ error }`. */
export const load = (page, files, options) =>
  page.evaluate(
    ([list, own]) =>
      lustro
        .load(
          list.map(([name, bytes]) => new File([new Uint8Array(bytes)], name)),
          own,
        )
        .catch(({ message }) => ({ error: message })),
    [Object.entries(files).map(([name, data]) => [name, [...bytesOf(data)]]), options],
  );
