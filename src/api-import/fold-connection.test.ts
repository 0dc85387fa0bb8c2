import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addActivity } from '../edits/add';
import { reloaded } from '../edits/lookup';
import { readyService } from '../designer/gallery/ready-service';
import { newPageText } from '../project/new-page';
import { pageIn } from '../project/test-support/pages';
import { withInputs } from './with-inputs';

const example = (path: string) => JSON.parse(readFileSync(`public/examples/${path}.json`, 'utf8'));

test.each(['dataverse', 'inveniordm'])('the key of %s is folded away until an activity needs it', (id) => {
  let page = pageIn(new Map([['page.json', newPageText('Ours')]]));
  const loaded = { id, bridge: example(`bridges/${id}`), description: example(`openapi/${id}`) };
  page = reloaded(page, readyService(page, id, loaded).files);
  function blocksWith(bridgeCapability: string) {
    const { files, select } = addActivity(page, `/services/${id}`, { title: bridgeCapability, bridgeCapability });
    page = withInputs(reloaded(page, files), select![0]);
    return page.services[0].settings.value?.ui?.sections?.input?.blocks;
  }
  const connection = { name: 'connection', title: 'Connection', items: ['server_url', 'key_for_api_key'] };
  expect(blocksWith('list_datasets')).toEqual([{ ...connection, collapsed: true }]);
  expect(blocksWith('publish_dataset')).toEqual([connection]);
});
