// A page with every kind of element and result view.
import { api, fixed, give, type SiteOptions } from './site';

const SAMPLES = [
  ['S-0412', 'Peat core, upper bog', 2021, true],
  ['S-0413', 'Lake sediment from the northern basin, sieved and freeze-dried', 2022, false],
  ['S-0977', 'Tephra layer', 2024, true],
].map(([id, title, year, open]) => ({ id, title, year, open, url: `https://example.org/samples/${id}` }));

const shown = (title: string, resultView: object) => ({ ...give(SAMPLES[1], { title }), ui: { resultView } });

export const SHOWCASE: SiteOptions = {
  page: {
    description: 'Find a sample in the catalogue, or register a new one.',
    services: {
      lab: {
        ui: {
          sections: {
            input: {
              blocks: [
                {
                  name: 'access',
                  title: 'Access',
                  description: 'Your token stays in this tab.',
                  items: ['token', 'draft'],
                },
              ],
            },
          },
        },
      },
    },
  },
  lab: {
    title: 'Catalogue',
    description: 'All samples of the institute.',
    ui: {
      inputFields: {
        token: { label: 'Token', secret: true },
        term: { label: 'Search for', required: true, default: 'sediment' },
        remarks: { label: 'Remarks', textArea: true },
      },
      selects: { kind: { label: 'Kind', options: ['Any', 'Core'].map((label) => ({ label, value: label })) } },
      checkBoxes: { draft: { label: 'Include drafts', default: true } },
      fileInputs: { scan: { label: 'Scan' } },
      buttons: {
        search: { label: 'Search', triggerActivity: 'search' },
        show: { label: 'Open one', triggerActivity: 'show' },
      },
    },
    activities: {
      search: api('search', {
        title: 'Search the catalogue',
        ui: { resultView: { type: 'table' } },
        subActivities: {
          details: shown('Show the best match', { type: 'details' }),
          never: give(0, { title: 'Tell the curator', when: { value: fixed(false) } }),
          json: shown('Show its record', { type: 'json' }),
          download: shown('Offer it for download', { type: 'download', fileName: 'sample.json' }),
        },
      }),
      show: api('show', { title: 'Open a sample', parameters: { id: fixed('S-1') } }),
    },
  },
  answer: ({ path }) =>
    path === '/samples'
      ? { json: { items: SAMPLES } }
      : { status: 500, json: { message: 'The index is being rebuilt.' } },
};
