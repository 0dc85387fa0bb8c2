import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { curlFor } from './curl';

/** What a shell passes to curl. */
const argumentsOf = (command: string) =>
  execFileSync('sh', ['-c', `curl() { printf '%s\\0' "$@"; }; ${command}`], { encoding: 'utf8' }).split('\0');

it.skipIf(process.platform === 'win32')('any text reaches curl as it is', () => {
  const awkward = fc.string({
    unit: fc.constantFrom("'", '"', '$HOME', '`', '\\', ' ', '\n', '@', ';', 'é'),
    minLength: 1,
  });
  fc.assert(
    fc.property(awkward, (text) => {
      const url = `https://api.example/${text}`;
      expect(argumentsOf(curlFor({ method: 'POST', url, headers: { note: text }, text }))).toEqual([
        '--globoff',
        '--request',
        'POST',
        '--url',
        url,
        '--header',
        `note: ${text}`,
        '--data-raw',
        text,
        '',
      ]);
    }),
    { seed: 6, numRuns: 25 },
  );
});
