import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { RequestListener } from 'node:http';
import { apiSite, folderSite, listen, type Answer, type ApiRequest, type Server } from './servers';

interface TestFixtures {
  /** Starts a server that closes with the test, and gives its origin. */
  serve: (listener: RequestListener) => Promise<string>;
  serveApi: (answer: Answer, options?: { cors?: boolean }) => Promise<{ origin: string; requests: ApiRequest[] }>;
}

export const test = base.extend<TestFixtures, { designerUrl: string }>({
  // Under a sub-path, so that every test also shows that the built designer needs no particular place.
  designerUrl: [
    async ({}, use) => {
      const server = await listen(folderSite('dist', '/designer/'));
      await use(`${server.origin}/designer/`);
      server.close();
    },
    { scope: 'worker' },
  ],
  serve: async ({}, use) => {
    const servers: Server[] = [];
    await use(async (listener) => {
      const server = await listen(listener);
      servers.push(server);
      return server.origin;
    });
    for (const server of servers) server.close();
  },
  serveApi: ({ serve }, use) =>
    use(async (answer, options) => {
      const requests: ApiRequest[] = [];
      return { origin: await serve(apiSite(answer, requests, options)), requests };
    }),
});

export { expect };

export interface Point {
  x: number;
  y: number;
}

export async function centreOf(target: Locator | Point): Promise<Point> {
  if ('x' in target) return target;
  const box = await target.boundingBox();
  if (!box) throw new Error('The target is not visible');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** A real pointer drag. `whileHeld` runs at the target, before letting go. */
export async function drag(page: Page, from: Locator, to: Locator | Point, whileHeld?: () => Promise<unknown>) {
  await from.hover();
  await page.mouse.down();
  const { x, y } = await centreOf(to);
  await page.mouse.move(x, y, { steps: 6 });
  await whileHeld?.();
  await page.mouse.up();
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target.join(' ')).join(', ')}`)).toEqual(
    [],
  );
}
