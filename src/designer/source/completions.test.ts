import { expect, it } from 'vitest';
import { completionsAt } from './completions';

const labels = (before: string) => completionsAt(before, before).map(({ label }) => label);
const IN_ACTIVITY = '{"process": {"instance": {"services": {"a {": {"activities": {"b": {"title": "[", ';

it('offers the keys of the object being typed, though the text does not parse', () => {
  expect(labels(IN_ACTIVITY)).toContain('bridgeCapability');
  expect(labels(`${IN_ACTIVITY}"requiredActivities": [{`)).toContain('errorMessage');
});

it('offers the values of a key that has few', () => {
  expect(labels(`${IN_ACTIVITY}"storeResult": {"context": `).sort()).toEqual(['activity', 'process', 'service']);
});
