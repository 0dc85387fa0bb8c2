// Builds the runtime as classic scripts, so that they load from any host without CORS headers, and in the preview's
// sandbox. The bundler splits it into ES modules at each `import()`; this wraps those for src/runtime/chunks.ts.
import { parse } from 'acorn';
import { createHash } from 'node:crypto';
import { basename } from 'node:path';

/** Chromium then compiles the whole script while it arrives, off the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';
const LOAD = '$load';
/** A page that is started by hand waits for this script, so it carries what it imports, and what is wanted next. */
const [CHECKER, AFTER_CHECKER] = ['check-running-page', 'page-styles'];
const nameOf = (file) => basename(file, '.js');

/** A module's code without its imports and exports, which are given apart. */
function takeApart({ code, fileName }) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const [imports, exports, statements] = [new Map(), [], []];
  for (const node of program.body) {
    if (!/^(Import|Export)\w*Declaration$/.test(node.type)) continue;
    const isPlain = node.specifiers?.every(({ type }) => /^(Import|Export)Specifier$/.test(type));
    if (!isPlain || node.declaration || (node.source && node.type !== 'ImportDeclaration'))
      throw new Error(`${fileName} has a statement that cannot be wrapped: ${code.slice(node.start, node.end)}`);
    if (node.source) {
      const name = nameOf(node.source.value);
      imports.set(name, [
        ...(imports.get(name) ?? []),
        ...node.specifiers.map((it) => [it.imported.name, it.local.name]),
      ]);
    } else exports.push(...node.specifiers.map((it) => [it.exported.name, it.local.name]));
    statements.push(node);
  }
  const body = statements
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), code)
    .replace(/\bimport\((["'`])\.\/([\w-]+)\.js\1\)/g, (_, quote, name) => `${LOAD}(${quote}${name}${quote})`);
  return { imports, exports, body };
}

const braced = (pairs) => `{${pairs.map(([key, local]) => (key === local ? key : `${key}:${local}`)).join()}}`;

/** The first script hands its exports over as a list, which weighs less than their names. `shared` is their order. */
function wrapped(chunk, build, shared, needs) {
  const { imports, exports, body } = takeApart(chunk);
  if (chunk.isEntry) {
    if (imports.size) throw new Error(`The runtime's first script cannot wait for ${[...imports.keys()].join()}.`);
    const [, loader] = exports.find(([name]) => name === 'chunkLoader');
    const locals = shared.map(([, local]) => local).join();
    return `${COMPILE_HINT}/*build:"${build}"*/(()=>{"use strict";${body};const ${LOAD}=${loader}("${build}",[${locals}])})();\n`;
  }
  for (const pair of imports.get('index') ?? []) pair[0] = shared.findIndex(([name]) => name === pair[0]);
  const run = `(${[LOAD, ...[...imports.values()].map(braced)].join()})=>{${body};return${braced(exports)}}`;
  const imported = JSON.stringify([...new Set([...imports.keys(), ...needs[nameOf(chunk.fileName)]])]);
  return `"use strict";(window._toolkit_chunks_??={})["${nameOf(chunk.fileName)}"]={build:"${build}",needs:${imported},run:${run}};\n`;
}

/** For each chunk, all that it cannot run without, the first script aside. */
function needsOf(chunks) {
  const imports = new Map(chunks.map((chunk) => [nameOf(chunk.fileName), chunk.imports.map(nameOf)]));
  imports.delete('index');
  return Object.fromEntries(
    [...imports].map(([name, direct]) => {
      const all = new Set(direct);
      for (const other of all) for (const further of imports.get(other) ?? []) all.add(further);
      return [name, [...all].filter((other) => other !== 'index')];
    }),
  );
}

/** Also writes the script that runs `ahead`, and files.json, which lists what each script loads. All name their build. */
export const classicChunks = (ahead) => ({
  name: 'classic-chunks',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      chunks.sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
      const build = chunks
        .reduce((hash, { code }) => hash.update(code), createHash('sha256').update(ahead))
        .digest('hex')
        .slice(0, 8);
      const files = chunks.map(({ fileName, imports, dynamicImports: later }) => [
        basename(fileName),
        [...imports, ...later].map((file) => basename(file)),
      ]);
      const numbered = chunks.find(({ name, fileName }) => nameOf(fileName) === `${name}2`);
      if (numbered) throw new Error(`Two chunks are called ${numbered.name}. Rename the file of one.`);
      const needs = needsOf(chunks);
      const { exports } = takeApart(chunks.find(({ isEntry }) => isEntry));
      const shared = exports.filter(([name]) => name !== 'chunkLoader').sort(([, a], [, b]) => (a < b ? -1 : 1));
      for (const chunk of chunks) chunk.code = wrapped(chunk, build, shared, needs);
      const named = (name) => chunks.find(({ fileName }) => nameOf(fileName) === name);
      named(CHECKER).code += [...needs[CHECKER], AFTER_CHECKER].map((name) => named(name).code).join('');
      needs[CHECKER] = [];
      this.emitFile({ type: 'asset', fileName: 'toolkit/ahead.js', source: `/*build:"${build}"*/${ahead}` });
      this.emitFile({
        type: 'asset',
        fileName: 'toolkit/files.json',
        source: JSON.stringify({ build, needs, head: COMPILE_HINT, ...Object.fromEntries(files) }),
      });
    },
  },
});
