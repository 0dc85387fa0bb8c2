// Usage: node scripts/build.mjs [TARGET...]. Without a target it builds everything into dist/.
import { rmSync } from 'node:fs';
import { build } from 'vite';

const targets = {
  async designer() {
    rmSync('dist/assets', { recursive: true, force: true });
    await build({ logLevel: 'warn' });
  },
};

const chosen = process.argv.slice(2);
if (!chosen.length) rmSync('dist', { recursive: true, force: true });
for (const name of chosen.length ? chosen : Object.keys(targets)) await targets[name]();
