import type { Tasks } from './description-worker';

export interface Reader {
  run: <Task extends keyof Tasks>(task: Task, ...args: Parameters<Tasks[Task]>) => Promise<ReturnType<Tasks[Task]>>;
  /** Also stops whatever it is doing. */
  close: () => void;
}

export function createReader(): Reader {
  const worker = new Worker(new URL('./description-worker.ts', import.meta.url), { type: 'module' });
  return {
    run: (task, ...args) =>
      new Promise((resolve, reject) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }: MessageEvent<{ result: never; error?: string }>) =>
          data.error === undefined ? resolve(data.result) : reject(new Error(data.error));
        worker.onerror = () =>
          reject(
            new Error(
              "The description could not be read: the browser ran out of memory, or lost the designer's files.",
            ),
          );
        worker.postMessage([task, args], [port2]);
      }),
    close: () => worker.terminate(),
  };
}
