import { isSameList } from '../../json/share-unchanged';
import { holdsKey, maskerOf } from '../../scenario/mask';
import { useProject } from '../state/project';
import { usePreview } from './preview-state';

let last: { inputs: unknown[]; mask: <T>(value: T) => T } | undefined;

/** Gives a function that takes every key that the preview has seen out of a value. */
export function masker(): <T>(value: T) => T {
  const { page } = useProject.getState();
  const { typed, secrets } = usePreview.getState();
  const inputs = [page, typed, secrets];
  if (last && isSameList(last.inputs, inputs)) return last.mask;
  const typedKeys = [...typed].flatMap(([ref, value]) =>
    typeof value === 'string' && page && holdsKey(page, ref) ? [value.trim()] : [],
  );
  last = { inputs, mask: maskerOf([...secrets, ...typedKeys]) };
  return last.mask;
}
