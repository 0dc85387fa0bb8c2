// Installs what a fresh clone lacks: the dependencies and, with --browser, a browser for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from './browser.mjs';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

function hasDependencies() {
  const { packages } = readJson('package-lock.json');
  return Object.keys(readJson('package.json').devDependencies).every(
    (name) => readJson(`node_modules/${name}/package.json`)?.version === packages[`node_modules/${name}`]?.version,
  );
}

async function hasBrowser() {
  const { chromium } = await import('@playwright/test');
  return Boolean(findBrowser()) || existsSync(chromium.executablePath());
}

function installBrowser() {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  // Debian's package comes first, since Playwright's own download is not reachable everywhere.
  const fromDebian = `${sudo}apt-get update -qq; ${sudo}apt-get install -y -qq chromium fonts-liberation`;
  return (existsSync('/etc/debian_version') && succeeds(fromDebian)) || succeeds('npx playwright install chromium');
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!hasDependencies() && !succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund')) {
  stop('The dependencies could not be installed. See the messages of npm above.');
}
if (process.argv.includes('--browser') && !(await hasBrowser()) && !installBrowser()) {
  stop('No browser could be installed. Install Chrome or Chromium, or set CHROMIUM to the path of one.');
}
