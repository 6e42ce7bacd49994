import type { ExtractedMessage } from '@lingui/conf';
import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import ts from 'typescript';

/** The texts that a source file gives to `t` and `tIn`. Each must be written out, or no translator would see it. */
export function messagesIn(file: string, code: string): ExtractedMessage[] {
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const found = new Map<string, ExtractedMessage>();
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isCallExpression(node) || !['t', 'tIn'].includes(node.expression.getText())) return;
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    const texts = node.arguments.slice(0, node.expression.getText() === 't' ? 1 : 2);
    if (!texts.every(ts.isStringLiteralLike)) throw new Error(`${file}:${line}: a message must be one plain string.`);
    const [message, context] = texts.map(({ text }) => text).reverse();
    const id = generateMessageId(message, context);
    found.set(id, { id, message, context, origin: [file, line] });
  };
  visit(source);
  return [...found.values()];
}
