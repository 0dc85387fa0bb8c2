// The designer's peer.
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { startServer } from '../scripts/serve.mjs';
import { install } from './install.mjs';

const VERSION = '4.1.18';
const HOME = resolve('.cache/node-red');
const PROGRAM = `${HOME}/node_modules/node-red/red.js`;
const PER_ROW = 25;

function flowOf(size) {
  const nodes = Array.from({ length: size }, (_, index) => {
    const [row, place] = [Math.floor(index / PER_ROW), index % PER_ROW];
    // Rows run to and fro, which keeps every wire short.
    const [x, y] = [130 + 190 * (row % 2 ? PER_ROW - 1 - place : place), 70 + 70 * row];
    const wires = [index < size - 1 ? [`node${index + 1}`] : []];
    return {
      id: `node${index}`,
      type: 'function',
      z: 'flow',
      name: `Activity ${index}`,
      func: 'return msg;',
      outputs: 1,
      x,
      y,
      wires,
    };
  });
  return [{ id: 'flow', type: 'tab', label: 'Flow' }, ...nodes];
}

/** Serves the editor on loopback with a chain of nodes. Nothing in it calls out. */
export function startNodeRed(size) {
  mkdirSync(`${HOME}/user`, { recursive: true });
  install(HOME, { 'node-red': VERSION });
  const settings = {
    uiHost: '127.0.0.1',
    uiPort: 0,
    flowFile: 'flow.json',
    credentialSecret: false,
    telemetry: { enabled: false },
    externalModules: { palette: { allowInstall: false } },
    editorTheme: { tours: false, palette: { catalogues: [] } },
  };
  writeFileSync(`${HOME}/user/settings.js`, `module.exports = ${JSON.stringify(settings)};`);
  writeFileSync(`${HOME}/user/flow.json`, JSON.stringify(flowOf(size)));
  return startServer(PROGRAM, '--no-telemetry', '--userDir', `${HOME}/user`);
}

export const drawnIn = (size) => ({
  node: '.red-ui-flow-node-group',
  wire: '.red-ui-flow-link',
  least: size - 1,
  cover: '#red-ui-loading-progress',
});
