const BUSY_MS = 25;

let lastBreak = 0;

/** Lets the page draw and answer where work has gone on for a while. A timer would crawl in a background tab. */
export async function takeBreak(): Promise<void> {
  if (performance.now() - lastBreak < BUSY_MS) return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.addEventListener('message', resolve);
    port1.start();
    port2.postMessage(null);
  });
  port1.close();
  lastBreak = performance.now();
}
