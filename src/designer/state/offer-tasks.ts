// A worker's end of worker.ts.
import { parsers } from '../../project/parsers';
import { messageOf } from '../../text/wording';
import { keepParsers } from './lazy-parsers';
import type { TaskTable } from './worker';

type Asked = MessageEvent<[task: string, args: never[]]>;

export function offerTasks(tasks: TaskTable): void {
  keepParsers(parsers());
  async function answer({ data: [task, args], ports: [port] }: Asked): Promise<void> {
    try {
      port?.postMessage({ result: await tasks[task]?.(...args) });
    } catch (error) {
      port?.postMessage({ error: messageOf(error) });
    }
  }
  addEventListener('message', (event: Asked) => void answer(event));
}
