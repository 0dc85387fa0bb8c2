import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedWords } from './changed-words';

test('whole words are marked, and nothing where words were only added', () => {
  expect(changedWords('GET /a?size=5&q=b', 'GET /a?size=51&q=b')).toEqual(['GET /a?size=', '5', '&q=b']);
  expect(changedWords('a a', 'a a a')).toEqual(['a a', '', '']);
});

test('the parts give the text again, and both texts have the same around their change', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '1', ' ', '\n', '🌊') });
  fc.assert(
    fc.property(texts, texts, (one, other) => {
      const [own, others] = [changedWords(one, other), changedWords(other, one)];
      expect(own.join('')).toBe(one);
      expect([own[0], own[2]]).toEqual([others[0], others[2]]);
    }),
    { seed: 1 },
  );
});
