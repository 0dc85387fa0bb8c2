import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { slimLibraries } from './scripts/slim/slim-libraries.ts';

/** In development the preview finds the built runtime where it lies in `dist/`: beside the designer. */
const serveBuiltToolkit: Plugin = {
  name: 'serve-built-toolkit',
  configureServer(server) {
    server.middlewares.use((request, _response, next) => {
      if (/^\/(toolkit|preview)\//.test(request.url ?? '')) request.url = `/dist${request.url}`;
      next();
    });
  },
};

export default defineConfig({
  // Relative, so that the built designer works from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), serveBuiltToolkit, slimLibraries()],
  worker: { format: 'es' },
  build: {
    emptyOutDir: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    // Libraries carry directives for React's server and compiler, which mean nothing in a static build. And what the
    // runtime imports late, the designer may well need at once.
    rolldownOptions: {
      onLog: (level, log, report) =>
        /^(MODULE_LEVEL_DIRECTIVE|INEFFECTIVE_DYNAMIC_IMPORT)$/.test(log.code ?? '') ? undefined : report(level, log),
    },
  },
});
