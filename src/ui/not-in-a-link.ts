import { editedIn, type Shown } from '../frame/rendered-frame';
import { t, listOf } from '../language/t';

/** What a picture has that a link to it has not, as a list in words. Empty, the link gives the same picture. */
export function notInALink({ request, frame }: Shown): string {
  const { loaded, imports, play } = request;
  const { hosts } = loaded.level;
  const files = [hosts?.model && imports.model, hosts?.motion && imports.motion, imports.panorama];
  return listOf([
    ...editedIn(frame, request).map((path) => t('your edit of {file}', { file: path.replace(/.*\//, '') })),
    ...files.flatMap((file) => (file ? t('your file "{file}"', { file: file.name }) : [])),
    ...(play && loaded.stage.play ? [loaded.stage.play.label] : []),
  ]);
}
