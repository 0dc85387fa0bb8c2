// Plain JavaScript, since the project's scripts use it before anything is installed or built.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .flatMap((name) => process.env[name] ?? [])
    .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

/** @param {string} command */
export const onPath = (command) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => (folder ? join(folder, command) : []));

/**
 * The path of what `CHROMIUM` names, else of an installed Chrome or Chromium.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const named = process.env.CHROMIUM;
  if (named) return (/[\\/]/.test(named) ? undefined : onPath(named).find((path) => existsSync(path))) ?? named;
  return [...COMMANDS.flatMap(onPath), ...APPLICATIONS].find((path) => existsSync(path));
}
