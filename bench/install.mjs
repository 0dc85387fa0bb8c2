// What the bench compares with, or feeds in, is installed on first use into .cache/. It is no dependency of the project.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';

export function install(folder, dependencies) {
  if (Object.keys(dependencies).every((name) => existsSync(`${folder}/node_modules/${name}`))) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, JSON.stringify({ private: true, dependencies }));
  // The table of results goes to stdout, so npm's words go to stderr.
  execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel error', {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
}
