// A pseudo-language: English with accented vowels, and 40% longer. It is served in the place of Polish.
import { readFileSync } from 'node:fs';
import { catalogueScript, readCatalogue } from '../../../scripts/catalogue-plugin';

const ACCENTED = { a: 'ą', e: 'ę', i: 'í', o: 'ő', u: 'ű', y: 'ý' };
/** Placeholders, a plural's keywords and mathematics stay as they are. */
const KEPT = /(\{\w+(?:, \w+)?[,}]|(?:one|other|=\d+) \{|\$[^$]*\$|\\\w+)/;

function stretched(text) {
  const accented = text.replace(/[aeiouy]/gi, (vowel) => ACCENTED[vowel.toLowerCase()]);
  let owed = 0;
  return accented.replace(/\S+\s*/g, (word) => {
    const count = Math.round((owed += 0.4 * word.length));
    owed -= count;
    return word.replace(/\p{L}+/u, (letters) => letters + 'ś'.repeat(count));
  });
}

const keys = Object.keys(await readCatalogue(readFileSync('languages/pl.po', 'utf8')));
const pseudo = (key) =>
  key
    .replace(/^[\w -]+\|(?=\S)/, '')
    .split(KEPT)
    .map((part, i) => (i % 2 ? part : stretched(part)))
    .join('');
const body = catalogueScript(Object.fromEntries(keys.map((key) => [key, pseudo(key)])));

export const servePseudo = (page) =>
  page.route(/\/pl-[^/]*\.js$/, (route) => route.fulfill({ body, contentType: 'text/javascript' }));

/** For `before`: notes each text that is painted on a canvas, with the box that it stands on. */
export const watchPaintedText = (page) =>
  page.addInitScript(() => {
    const proto = CanvasRenderingContext2D.prototype;
    const sheets = (window.sheets = new Map());
    const after = (name, note) => {
      const original = proto[name];
      proto[name] = function (...values) {
        if (!sheets.has(this)) sheets.set(this, { boxes: [], texts: [], path: [], clips: [] });
        note(sheets.get(this), this, ...values);
        return original.apply(this, values);
      };
    };
    const around = (points) => {
      const [xs, ys] = [0, 1].map((i) => points.map((point) => point[i]));
      return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
    };
    const within = (a, b = a) => ({ top: Math.max(a.top, b.top), bottom: Math.min(a.bottom, b.bottom) });
    const holds = (box, x, y) => x > box.left && x < box.right && y > box.top && y < box.bottom;
    after('clearRect', (sheet) => Object.assign(sheet, { boxes: [], texts: [] }));
    after('beginPath', (sheet) => (sheet.path = []));
    for (const name of ['moveTo', 'lineTo']) after(name, ({ path }, _, x, y) => path.push([x, y]));
    after('rect', ({ path }, _, x, y, width, height) => path.push([x, y], [x + width, y + height]));
    after('save', ({ clips }) => clips.push(clips.at(-1)));
    after('restore', ({ clips }) => clips.pop());
    after('clip', ({ clips, path }) => clips.splice(-1, 1, within(around(path), clips.at(-1))));
    after('fill', ({ boxes, path }) => boxes.push(around(path)));
    after('fillRect', ({ boxes }, _, x, y, width, height) => boxes.push(around([[x, y], [x + width, y + height]]))); // prettier-ignore
    after('fillText', ({ boxes, texts, clips }, context, text, x, y) => {
      const size = Number(/([\d.]+)px/.exec(context.font)[1]);
      const own = { left: x, right: x + context.measureText(text).width, top: y - 0.7 * size, bottom: y };
      const middle = [(own.left + own.right) / 2, y - 0.35 * size];
      const clip = clips.at(-1);
      // What is scrolled out of view is not clipped.
      const isScrolled = clip && (own.top < clip.top || y > clip.bottom);
      const box = boxes.findLast((each) => holds(each, ...middle));
      if (text.trim().length > 1) texts.push({ text, size, ...own, box, isScrolled });
    });
  });

/** The page's words, and those of them that leave their box, run into each other or have shrunk too far to read. */
export const wordsOn = (page) =>
  page.evaluate(() => {
    const words = [];
    const clipped = [];
    for (const [{ canvas }, { texts }] of window.sheets)
      for (const each of texts) {
        const { text, size, box, left, right, top, bottom } = each;
        words.push(text);
        if (each.isScrolled) continue;
        const isOut =
          !box || left < box.left - 1 || right > Math.min(box.right, canvas.width) + 1 || bottom > box.bottom + 1;
        const isOver = (other) =>
          other !== each &&
          !other.isScrolled &&
          other.box === box &&
          other.left < right - 1 &&
          other.right > left + 1 &&
          other.top < bottom &&
          other.bottom > top;
        if (isOut || texts.some(isOver) || size < 10) clipped.push(`${text} (${size}px)`);
      }
    const CODE = 'script, style, noscript, code, pre, .cm-editor, math, .source, .shaders select';
    for (const node of document.querySelectorAll('body *')) {
      if (node.closest(CODE)) continue;
      const own = [...node.childNodes].flatMap((child) => (child.nodeType === Node.TEXT_NODE ? child.data : []));
      words.push(...own, node.ariaLabel ?? '', node.title ?? '', node.placeholder ?? '', node.label ?? '');
      const { right, width } = node.getBoundingClientRect();
      const sheet = node.closest('.sheet, .notice')?.getBoundingClientRect();
      if (
        sheet &&
        width &&
        own.length &&
        (right > sheet.right + 1 || (node.matches('button, h2, p') && node.scrollWidth > node.clientWidth + 1))
      )
        clipped.push(node.textContent);
    }
    return { words, clipped };
  });
