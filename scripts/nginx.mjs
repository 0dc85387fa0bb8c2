import { existsSync } from 'node:fs';
import { onPath } from '../src/cli/browser/find-browser.mjs';

export const NO_NGINX =
  'nginx was not found. Install it (on Debian: apt-get install nginx-light), or set NGINX to the path of one.';

export function findNginx() {
  if (process.env.NGINX) return process.env.NGINX;
  return [...onPath('nginx'), '/usr/sbin/nginx'].find((path) => existsSync(path));
}
