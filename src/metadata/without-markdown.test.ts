import { expect, test } from 'vitest';
import { withoutMarkdown } from './without-markdown';

test.each([
  ['A group. [adapted from Wikipedia](https://example.org/wiki/Group)', 'A group. adapted from Wikipedia'],
  ['See [cell](https://example.org/wiki/Cell_(biology)).', 'See cell.'],
  ['Of *Mus musculus*, **adult**', 'Of Mus musculus, adult'],
  ['2 * 3 * 4 [mm] (rounded)', '2 * 3 * 4 [mm] (rounded)'],
])('%s', (text, plain) => expect(withoutMarkdown(text)).toBe(plain));
