import { existsSync } from 'node:fs';
import { onPath } from '../src/cli/browser/find-browser.mjs';

const COMMANDS = ['firefox-esr', 'firefox'];
const APPLICATIONS = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

export const NO_FIREFOX =
  'Firefox was not found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX to the path of one.';

export function findFirefox() {
  if (process.env.FIREFOX) return process.env.FIREFOX;
  return [...COMMANDS.flatMap(onPath), ...APPLICATIONS].find((path) => existsSync(path));
}
