import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** A shipped GLSL file with one piece of text replaced, by its path. */
export function editOf(path, from, to) {
  const text = readFileSync(path, 'utf8');
  expect(text).toContain(from);
  return { [path]: text.replace(from, to) };
}

/** For `before`: the page starts with these edits in its storage. A reload keeps whatever is there by then. */
export const storeEdits = (page, edits, version = 2) =>
  page.addInitScript(
    (text) => localStorage.getItem('lustro.shaderEdits') ?? localStorage.setItem('lustro.shaderEdits', text),
    JSON.stringify({ version, drafts: edits, good: edits }),
  );

export const editorText = (page) =>
  page.locator('.cm-content').evaluate((content) => content.cmTile.view.state.doc.toString());

export async function typeInEditor(page, text) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}
