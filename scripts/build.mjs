// Usage: node scripts/build.mjs [TARGET...]. Without a target it builds everything into dist/.
import { createHash } from 'node:crypto';
import { appendFileSync, chmodSync, readFileSync, rmSync } from 'node:fs';
import { build, loadConfigFromFile } from 'vite';
import { classicChunks } from './toolkit.mjs';
import { writeTypes } from './types.mjs';

const PREVIEW_SCRIPTS = {
  'preview/agent': 'src/frame/agent/agent.ts',
  'preview/editor': 'src/frame/editor/editor.ts',
  'preview/player': 'src/frame/player.ts',
};

const { config: designer } = await loadConfigFromFile({ command: 'build', mode: 'production' });

/** What is built in keeps its authors' notices. */
const licenseOf = (name) => ({ fileName: `licenses/${name}.md` });

/** Forms are written for React, and drawn by Preact, which is a tenth of its weight. */
const PREACT = { react: 'preact/compat', 'react-dom': 'preact/compat' };

const buildScript = (name, options, plugins = []) =>
  build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    resolve: { alias: PREACT },
    // The checker's rules weigh less as a literal, whose keys need no quotes.
    json: { stringify: false },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins,
    build: {
      outDir: 'dist',
      license: licenseOf(name.replace('/', '-')),
      emptyOutDir: false,
      target: ['chrome123', 'firefox121', 'safari17.5'],
      ...options,
      rolldownOptions: { ...designer.build.rolldownOptions, ...options.rolldownOptions },
    },
  });

/** A script without chunks. */
const alone = (name, entry) => ({ entry, formats: ['iife'], name: 'toolkit', fileName: () => `${name}.js` });

/** By this an open designer tells the scripts of a later deployment from its own: see src/frame/built-files.ts. */
function stampAsOneBuild(files) {
  const hash = files.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256')).digest('hex');
  for (const file of files) appendFileSync(file, `\n/*build:"${hash.slice(0, 8)}"*/\n`);
}

/** These scripts keep the names that they were released under. */
const CHUNK_NAMES = { 'parse-yaml': 'yaml' };

const targets = {
  async toolkit() {
    rmSync('dist/toolkit', { recursive: true, force: true });
    const output = {
      minify: true,
      comments: { annotation: false },
      // Styles that chunks share must not take the name by which src/calls/needed-chunks.ts knows a script.
      chunkFileNames: ({ name, moduleIds }) =>
        `toolkit/${CHUNK_NAMES[name] ?? name}${moduleIds.length && moduleIds.every((id) => id.includes('.css')) ? '-styles' : ''}.js`,
    };
    const [ahead] = await buildScript('ahead', { lib: alone('ahead', 'src/runtime/ahead/ahead.ts'), write: false });
    const lib = { entry: 'src/runtime/index.ts', formats: ['es'], fileName: () => 'toolkit/index.js' };
    await buildScript(
      'toolkit',
      {
        lib,
        rolldownOptions: { output, checks: { bundlerTimings: false }, preserveEntrySignatures: 'allow-extension' },
      },
      [classicChunks(ahead.output[0].code)],
    );
    for (const [name, entry] of Object.entries(PREVIEW_SCRIPTS)) await buildScript(name, { lib: alone(name, entry) });
    stampAsOneBuild(Object.keys(PREVIEW_SCRIPTS).map((name) => `dist/${name}.js`));
  },
  async cli() {
    await build({
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      // Everything is built in, so the package has no dependencies to install.
      ssr: { noExternal: true },
      build: {
        ssr: true,
        target: 'node20',
        outDir: 'dist/cli',
        license: { fileName: 'licenses.md' },
        rolldownOptions: { input: ['src/cli/main.ts', 'src/cli/library.ts'], output: { chunkFileNames: 'shared.js' } },
      },
    });
    chmodSync('dist/cli/main.js', 0o755);
  },
  types: writeTypes,
  async designer() {
    rmSync('dist/assets', { recursive: true, force: true });
    await build({ logLevel: 'warn', build: { license: licenseOf('designer') } });
  },
};

const chosen = process.argv.slice(2);
if (!chosen.length) rmSync('dist', { recursive: true, force: true });
const unknown = chosen.find((name) => !Object.hasOwn(targets, name));
if (unknown) throw new Error(`There is no target ${unknown}. Use ${Object.keys(targets).join(', ')}.`);
for (const name of chosen.length ? chosen : Object.keys(targets)) await targets[name]();
