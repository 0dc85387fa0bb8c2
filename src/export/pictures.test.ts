import { describe, expect, test } from 'vitest';
import { pictureProblems } from '../check/check-pictures';
import { checkProjectPage } from '../check/check-project';
import { fetchProject } from '../opening/fetch-project';
import { openEntries } from '../opening/open-project';
import { pagesIn } from '../project/project-page';
import { withFileRenamed } from '../opening/rename-file';
import { encodeProject } from '../project/entries';
import { picturesOf, withPictureAddresses } from '../project/pictures';
import { Refusal } from '../project/project';
import { bundle } from './bundle';
import { reviewBundle } from './review';
import { combine, entriesOfExport, split } from './standalone';
import { inFolder, projectWith, site } from './test-support/sites';

const [LOGO, MAP] = [Uint8Array.of(137, 0, 1), Uint8Array.of(137, 0, 2)];
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const INTRO = 'See ![the map](<../figures/our map.png> "Map").';
const LOOK = {
  theme: { logo: 'img/logo.png' },
  intro: INTRO,
  translations: { de: { [INTRO]: '![Karte](karte.svg)' } },
};

const project = {
  ...projectWith(inFolder('site/', { ...site(LOOK), 'karte.svg': SVG })),
  assets: new Map([
    ['site/img/logo.png', LOGO],
    ['figures/our map.png', MAP],
  ]),
};
const toolkit = () => new TextEncoder().encode('{}');
const bundled = (given) => bundle(given, pagesIn(given.files), toolkit);

/** What each picture of each page shows. */
const shownIn = (given) =>
  pagesIn(given.files).flatMap((page) =>
    picturesOf(given, page).map(({ file }) => given.assets.get(file) ?? given.files.get(file)),
  );

function expectWhole(given) {
  expect(shownIn(given)).toEqual([LOGO, MAP, SVG]);
  const { page } = pagesIn(given.files)[0];
  expect(Object.keys(page.value.translations.de)).toEqual([page.value.intro]);
  expect(checkProjectPage(given.files, page.file).filter(({ severity }) => severity === 'error')).toEqual([]);
}

test('pictures are found in each way that Markdown writes them, and links are none', () => {
  const text = '![a](a(1).png) [b](b.png) ![c][See] ![d]({d}.png) ![e]\n\n[see]: c.png\n[e]: <e e.png>\n[f]: f.png';
  expect(withPictureAddresses(text, (address) => `x/${address}`)).toBe(
    '![a](<x/a(1).png>) [b](b.png) ![c][See] ![d]({d}.png) ![e]\n\n[see]: x/c.png\n[e]: <x/e e.png>\n[f]: f.png',
  );
});

describe('pictures travel', () => {
  test('into a bundle, and out of it again', () => expectWhole(openEntries(bundled(project)).project));

  test.each([combine, split])('into an export', (restructure) => {
    expectWhole(openEntries(entriesOfExport(restructure(project, pagesIn(project.files)[0]))).project);
  });

  test('from a published site', async () => {
    const entries = bundled(project);
    const fetched = await fetchProject('https://site.example/pages/page/index.html', async (url) => {
      const bytes = entries.get(decodeURIComponent(new URL(url).pathname.slice(1)));
      if (!bytes) throw new Refusal('Not found');
      return { bytes, url };
    });
    expectWhole(openEntries(fetched).project);
  });

  test.each([
    ['site/page.json', 'site/deep/er/page.json'],
    ['site/karte.svg', 'art/de.svg'],
  ])('when %s is renamed', (from, to) => {
    expectWhole({ ...project, files: withFileRenamed(project.files, from, to, project.assets) });
  });

  test('when they are picked without their folder', () => {
    const picked = encodeProject({
      ...projectWith(site({ theme: LOOK.theme })),
      assets: new Map([['logo.png', LOGO]]),
    });
    expect([...openEntries(picked).project.assets.keys()]).toEqual(['img/logo.png']);
  });

  test('apart, where two pages have different ones under one name', () => {
    const page = site({ theme: { logo: 'logo.png' } });
    const two = {
      ...projectWith({ ...inFolder('a/', page), ...inFolder('b/', page) }),
      assets: new Map([
        ['a/logo.png', LOGO],
        ['b/logo.png', MAP],
      ]),
    };
    expect(shownIn(openEntries(bundled(two)).project)).toEqual([LOGO, MAP]);
  });
});

test('a missing picture is a warning, and no other file passes for one', () => {
  const lacking = projectWith({
    ...site({ theme: { logo: 'gone.png' }, footer: '![](keys.txt) ![](https://cdn.example/a.png)' }),
    'keys.txt': 'secret',
  });
  expect(pictureProblems(lacking, 'page.json').map(({ path }) => path)).toEqual([['theme', 'logo'], ['footer']]);
  expect(reviewBundle(lacking, ['page.json']).warnings.map(({ code }) => code)).toEqual([
    'missing-picture',
    'missing-picture',
    'other-host',
  ]);
  expect(combine(lacking, pagesIn(lacking.files)[0]).missing).toEqual(['gone.png', 'keys.txt']);
  expect([...bundled(lacking).keys()].filter((path) => path.includes('keys'))).toEqual([]);
});
