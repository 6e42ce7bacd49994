/** `?embed` before the `#` asks for the picture and one exhibit's options alone, to go in a slide. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has('embed');

/** The page's own address, embedded or not, with a link's hash. */
export function addressOf(link: string, embedded = false): string {
  return `${location.href.split(/[?#]/)[0]}${embedded ? '?embed' : ''}${link}`;
}
