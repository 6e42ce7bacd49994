import { readdirSync } from 'node:fs';
import { defineConfig } from '@lingui/conf';
import { formatter } from '@lingui/format-po';
import { messagesIn } from './scripts/messages.ts';

export default defineConfig({
  locales: readdirSync('languages').flatMap((file) => /^(.+)\.po$/.exec(file)?.[1] ?? []),
  catalogs: [{ path: 'languages/{locale}', include: ['src', 'levels', 'materials'] }],
  format: formatter({ lineNumbers: false }),
  orderBy: 'origin',
  extractors: [
    {
      match: (file) => file.endsWith('.ts'),
      extract: (file, code, onMessage) => messagesIn(file, code).forEach(onMessage),
    },
  ],
});
