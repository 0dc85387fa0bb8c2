import { spawn } from 'node:child_process';

/** Starts a Node program and waits for the loopback URL that it prints. */
export function startServer(...args) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(text)?.[0];
      if (url) resolve({ url, stop: () => child.kill() });
    });
    child.on('exit', () => reject(new Error(`${args[0]} ended before it served anything.`)));
  });
}

export const startDesigner = () => startServer('dist/cli/main.js', '--port', '0');
