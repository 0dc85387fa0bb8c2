// After a reload, a tab shows the record that was open in it.
import type { Desk } from './desk';

/** Where the browser keeps nothing, the page says so already. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

export function keepPlace(desk: Desk, key: string): void {
  const name = `process-page-open-record ${key}`;
  const id = withStorage((storage) => storage.getItem(name));
  if (id && desk.records.value.has(id)) desk.show({ trail: [{ id }] });
  desk.view.watch(({ trail }) => withStorage((storage) => storage.setItem(name, trail.at(-1)?.id ?? '')));
}
