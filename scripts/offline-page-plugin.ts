import serveStatic from 'serve-static';
import type { Plugin } from 'vite';

/** Under `npm start`, the Course tool finds the last build's lustro.html where a built site has it. */
export const offlinePage = (): Plugin => ({
  name: 'offline-page',
  configureServer({ middlewares, config }) {
    const serve = serveStatic(`${config.root}/dist`);
    middlewares.use((request, response, next) =>
      request.url === '/lustro.html' ? serve(request, response, next) : next(),
    );
  },
});
