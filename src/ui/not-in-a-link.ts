import { editedIn, type Shown } from '../frame/rendered-frame';

/** What a picture has that a link to it has not, as a list in words. Empty, the link gives the same picture. */
export function notInALink({ request, frame }: Shown): string {
  const { loaded, imports, play } = request;
  const { hosts } = loaded.level;
  const files = [hosts?.model && imports.model, hosts?.motion && imports.motion, imports.panorama];
  return new Intl.ListFormat('en-GB').format([
    ...editedIn(frame, request).map((path) => `your edit of ${path.split('/').pop()}`),
    ...files.flatMap((file) => (file ? `your file "${file.name}"` : [])),
    ...(play && loaded.stage.play ? [loaded.stage.play.label] : []),
  ]);
}
