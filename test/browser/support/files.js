import { bytesOf } from '../../fixtures';

/** Drops files, by name, on a part of the page. */
export const drop = (page, files, selector = 'canvas') =>
  page.evaluate(
    ([list, where]) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of list) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document
        .querySelector(where)
        .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [Object.entries(files).map(([name, data]) => [name, [...bytesOf(data)]]), selector],
  );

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
