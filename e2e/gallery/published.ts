// Browser tests of exported pages against the stand-ins.
import { startStandIn, type Service, type StandIn } from '../stand-ins/server';
import { onNeed } from '../support/loading';
import { staticSite } from '../support/servers';
import { test as base, expect } from '../support/test';
import { exportExample, type Origins } from './export-example';

interface Fixtures {
  /** Starts a stand-in that closes with the test. */
  standIn: <Kind extends Service>(service: Kind) => Promise<StandIn<Kind>>;
  /** Exports a page of the gallery, serves it, and gives its address. */
  publish: (name: string, origins?: Origins) => Promise<string>;
}

export const test = base.extend<Fixtures>({
  standIn: async ({}, use) => {
    const started: StandIn[] = [];
    await use(async (service) => {
      const standIn = await startStandIn(service);
      started.push(standIn);
      return standIn;
    });
    for (const standIn of started) standIn.close();
  },
  // Whatever a test does with a page also holds calls/needed-chunks.ts to what the browser fetches.
  async publish({ serve }, use) {
    const fetchedAlone = new Set<string>();
    await use(async (name, origins) => {
      const files = exportExample(name, origins);
      // A reply may describe inputs of any kind.
      const addsInputs = files.get(`toolkit/for-${name}.js`)?.includes('["described-inputs"]');
      const unforeseen = addsInputs ? onNeed('forms', 'select', 'choices', 'check-box', 'text') : onNeed();
      const site = staticSite((path) => {
        const chunk = /^toolkit\/(?!index\.|ahead\.|for-)(.*)\.js$/.exec(path)?.[1];
        if (chunk && !unforeseen.has(chunk)) fetchedAlone.add(chunk);
        return files.get(path);
      });
      return `${await serve(site)}/pages/${name}/`;
    });
    expect([...fetchedAlone], 'Chunks that the page did not bring').toEqual([]);
  },
});
