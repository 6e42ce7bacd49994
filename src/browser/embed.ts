// What the page's address holds before the `#`.

export const QUERY = new URLSearchParams(location.search);

/** `?embed` asks for the picture and one exhibit's options alone, to go in a slide. */
export const IS_EMBEDDED = QUERY.has('embed');

/** The course that links for other people name. */
export const SHARED = { course: QUERY.get('course') };

/** A course's own punctuation stays as it is, so that people can read and type it. */
const pairOf = (key: string, value: string): string =>
  value || key === 'course' ? `${key}=${encodeURIComponent(value).replace(/%(3A|3B|2C)/g, decodeURIComponent)}` : key;

/** The page's own address for someone else, with a link's hash. It keeps the language and the course. */
export function addressOf(link: string, embedded = false, course = SHARED.course): string {
  const { lang } = document.documentElement;
  const query = [
    embedded && 'embed',
    (lang !== 'en' || QUERY.has('lang')) && pairOf('lang', lang),
    course !== null && pairOf('course', course),
  ].filter(Boolean);
  return `${location.href.split(/[?#]/)[0]}${query.length ? '?' : ''}${query.join('&')}${link}`;
}

/** Loads the page again, with another value for one key. */
export function reopenWith(key: string, value: string, link = location.hash): void {
  const pairs = Object.entries({ ...Object.fromEntries(QUERY), [key]: value });
  const search = `?${pairs.map((pair) => pairOf(...pair)).join('&')}`;
  if (search !== location.search) return location.assign(search + link);
  history.replaceState(null, '', search + link);
  location.reload();
}
