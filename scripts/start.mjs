// Installs what is missing, builds, and serves the designer. Usage: npm start [-- --port N]
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';

const { values } = parseArgs({ options: { port: { type: 'string', default: '5173' } } });
for (const script of ['scripts/install.mjs', 'scripts/build.mjs']) {
  execFileSync(process.execPath, [script], { stdio: 'inherit' });
}
const { preview } = await import('vite');
(await preview({ preview: { host: '127.0.0.1', port: Number(values.port) } })).printUrls();
