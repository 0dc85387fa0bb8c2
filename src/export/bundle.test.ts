import { describe, expect, test } from 'vitest';
import { zip } from '../zip/zip-writer';
import { listPages, type Project } from '../project/project';
import { bundle } from './bundle';
import { corsHeaders } from './cors-advice';
import { calledHosts } from './hosts';
import { fetchProject } from '../opening/fetch-project';
import { openEntries } from '../opening/open-project';
import { pagesIn } from '../project/project-page';
import { reviewBundle } from './review';
import {
  bridge,
  description,
  inFolder,
  MAPPED,
  mappedHtml,
  process,
  projectWith,
  site,
  textOf,
} from './test-support/sites';

const LOADS = { 'index.js': ['sanitise.js', 'yaml.js', 'forms.js'], 'forms.js': ['shared.js'] };
const toolkit = (file: string) => new TextEncoder().encode(file === 'files.json' ? JSON.stringify(LOADS) : file);
const bundled = (project: Project) => bundle(project, pagesIn(project.files), toolkit);
const reviewed = (contents: Record<string, unknown>) => {
  const project = projectWith(contents);
  return reviewBundle(project, listPages(project.files));
};
const mapped = (head: string, tail = '', more = {}) => ({
  ...site(MAPPED),
  'page.html': mappedHtml(head, tail),
  ...more,
});
const PAGE_URL = '../../data/instances/process-page/page.json';

describe('a bundle', () => {
  test('has the stated folders, and nothing that its pages do not need', () => {
    const entries = bundled(
      projectWith({ ...site(), 'page.layout.json': { version: 1 }, 'page.a.scenario.json': {}, 'notes.txt': 'Mine' }),
    );
    expect([...entries.keys()]).toEqual([
      'README',
      'data/instances/bridge/records.json',
      'data/instances/process-page/page.json',
      'data/instances/process-page/page.layout.json',
      'data/instances/process/records.json',
      'data/openapi/records.json',
      'data/scripts/lib/bold text.js',
      'data/scripts/show.js',
      'index.html',
      'pages/page/index.html',
      'toolkit/ahead.js',
      'toolkit/contents.json',
      'toolkit/index.js',
      'toolkit/sanitise.js',
      'toolkit/yaml.js',
    ]);
  });

  test('is the same wherever the project lies, in whatever order, and when it is opened and bundled again', () => {
    const contents = {
      ...mapped('<link rel="stylesheet" href="a.css">', '<a href="my other.html">Other</a>', { 'a.css': 'b {}' }),
      'my other.json': { ...MAPPED, title: 'Other', process: { instance: process({ instance: bridge() }) } },
      'my other.html': mappedHtml(),
      'third.json': { process: { uri: 'processes/records.json' } },
    };
    const zipped = zip(bundled(projectWith(contents)));
    expect(zip(bundled(projectWith(Object.fromEntries(Object.entries(inFolder('a/b/', contents)).reverse()))))).toEqual(
      zipped,
    );
    const { project } = openEntries(new Map([['site.zip', zipped]]));
    expect([...project.files.keys()].filter((file) => !file.startsWith('data/'))).toEqual([
      'pages/my-other/index.html',
      'pages/page/a.css',
      'pages/page/index.html',
    ]);
    expect(zip(bundled(project))).toEqual(zipped);
  });

  test('keeps apart the files of pages that use the same addresses in different folders', () => {
    const inline = { process: { instance: process({ instance: bridge() }) } };
    const entries = bundled(
      projectWith({
        ...inFolder('a/', site(inline, 'https://a.example')),
        ...inFolder('b/', site(inline, 'https://b.example')),
      }),
    );
    const pages = pagesIn(openEntries(entries).project.files);
    expect(pages.map((page) => calledHosts([page])[0].host)).toEqual(['https://a.example', 'https://b.example']);
  });

  test('gives every page a plain folder of its own, whatever its name', () => {
    const names = ['...json', '..\\..\\a.json', '<b>é?.json', 'Page.json', '数.json'];
    const page = site()['page.json'];
    const entries = bundled(projectWith({ ...site(), ...Object.fromEntries(names.map((name) => [name, page])) }));
    const folders = [...entries.keys()].flatMap(
      (path) => /^pages\/(.*)\/index\.html$/.exec(path)?.[1].toLowerCase() ?? [],
    );
    expect(folders.sort()).toEqual(['a', 'b-e', 'page', 'page_2', 'page_3', 'page_4']);
  });

  test('ships the code for forms only where a page can have one', () => {
    const withUi = (ui: object) =>
      bundled(projectWith({ 'page.json': { process: { instance: { name: 'p', services: { a: ui } } } } })).has(
        'toolkit/forms.js',
      );
    expect(withUi({})).toBe(false);
    expect(withUi({ ui: { forms: {} } })).toBe(true);
    expect(withUi({ activities: { a: { ui: { resultAsDynamicUI: true } } } })).toBe(true);
  });
});

describe('a bundle with one page', () => {
  const contents = mapped(
    '<link rel="stylesheet" href="a.css">',
    '<a href="#top">Up</a><script src="start.js"></script>',
    {
      'a.css': 'b {}',
      'start.js': "_init_toolkit_('page.json')",
    },
  );

  test("has that page at its top too, with the assets of the page's folder", () => {
    const html = textOf(bundled(projectWith(contents)), 'index.html');
    for (const part of [
      'href="./pages/page/a.css"',
      'href="#top"',
      'src="./pages/page/start.js"',
      'data-base="pages/page/"',
    ])
      expect(html).toContain(part);
  });

  test.each([contents, site()])('opens as it was, and gives the same bytes again', (given) => {
    const entries = bundled(projectWith(given));
    const { project } = openEntries(entries);
    expect(project.files.has('index.html')).toBe(false);
    expect(zip(bundled(project))).toEqual(zip(entries));
    expect(zip(bundled(openEntries(entries, { keepsPaths: true }).project))).toEqual(zip(entries));
  });

  test('is opened from the address of its top', async () => {
    const entries = bundled(projectWith(contents));
    const fetched = await fetchProject('https://site.example/a/b/index.html', async (url) => {
      const bytes = entries.get(decodeURI(url).replace('https://site.example/a/b/', ''));
      if (!bytes) throw new Error(`${url} is not there.`);
      return { bytes, url };
    });
    expect(textOf(bundled(openEntries(fetched).project), 'pages/page/a.css')).toBe('b {}');
  });

  test('vouches for no page with a file on another server', () => {
    const htmlOf = (page: object) => textOf(bundled(projectWith(site(page))), 'index.html');
    expect(htmlOf({})).toContain('data-checked');
    expect(htmlOf({ scriptUri: 'https://other.example/a.js' })).not.toContain('data-checked');
  });
});

describe("an author's HTML", () => {
  const htmlOf = (contents: Record<string, unknown>) => textOf(bundled(projectWith(contents)), 'pages/page/index.html');

  test("loads the bundle's runtime instead of its old one, and keeps its own scripts", () => {
    const html = htmlOf(
      mapped(
        '<script src="https://cdn.example/ids-toolkit/index.js"></script>\n<script src="ui-toolkit.js"></script>\n',
      ),
    );
    expect(html.match(/<script.*/g)).toEqual([
      expect.stringContaining('<script src="../../toolkit/ahead.js" '),
      `<script src="../../toolkit/index.js" data-page="${PAGE_URL}"></script>`,
      '<script src="ui-toolkit.js"></script>',
    ]);
  });

  test.each([
    ['<script>_init_toolkit_("/a.json", false)</script>', `_init_toolkit_("${PAGE_URL}", false)`],
    [`<p onclick="__init_toolkit__(base() + 'a.json')">`, `"__init_toolkit__('${PAGE_URL}')"`],
    ['<script>_init_toolkit_(url)</script>', `_init_toolkit_(\`${PAGE_URL}\`)`],
  ])('that starts the page itself with %s is pointed at it, and not started twice', (tail, call) => {
    const html = htmlOf(mapped('', tail));
    expect(html).toContain(call);
    expect(html).not.toContain('data-page');
  });

  test('is not taken to start itself by a comment', () => {
    expect(htmlOf(mapped('', '<!-- <script>_init_toolkit_("a.json")</script> -->\n'))).toMatch(
      /-->\n(.* data-toolkit>.*\n)*<script [^>]*data-page/,
    );
  });

  test('says that it is UTF-8, as it then is', () => {
    expect(htmlOf({ ...mapped(''), 'page.html': '<meta charset="windows-1252">é' })).toContain(
      '<meta charset="utf-8">é',
    );
    expect(htmlOf({ ...mapped(''), 'page.html': '<!doctype html><html><head><title>é</title>' })).toContain(
      '<head><meta charset="utf-8">',
    );
  });

  test('is found in an index that starts the page, and in no other', () => {
    const index = (page: string) => ({
      ...site(MAPPED),
      'index.html': mappedHtml('', `<script>_init_toolkit_('${page}')</script>`),
    });
    expect(htmlOf(index('./page.json'))).toContain('<title>Mine');
    expect(htmlOf(index('other.json'))).toContain('<title>Records');
  });

  test('takes along assets from other folders, with their addresses put right', () => {
    const head =
      '<link rel=stylesheet href=../css/a.css?v=1><img srcset="/img/a%20b.svg 1x, c.svg 2x"><a href="../index.html">Home</a>';
    const more = {
      'css/a.css': '@import "b.css"; b { background: url("../img/a b.svg") }',
      'css/b.css': '',
      'img/a b.svg': '<svg/>',
      'p/c.svg': '<svg/>',
      'index.html': '',
    };
    const entries = bundled(projectWith({ ...inFolder('p/', mapped(head)), ...more }));
    expect([...entries.keys()].filter((path) => path.startsWith('pages/'))).toEqual(
      ['c.svg', 'index.html', 'shared/css/a.css', 'shared/css/b.css', 'shared/img/a b.svg'].map(
        (path) => `pages/page/${path}`,
      ),
    );
    expect(textOf(entries, 'pages/page/index.html')).toContain(
      'href=./shared/css/a.css?v=1><img srcset="./shared/img/a%20b.svg 1x, c.svg 2x">',
    );
  });
});

describe('the review', () => {
  const UUID = '3f2b8c1e-9a7d-4e6f-b5c4-1d2e3f4a5b6c';

  test('finds nothing in a sound project', () => {
    expect(reviewed(mapped(''))).toMatchObject({ errors: [], credentials: [], warnings: [] });
  });

  test('stops at an import that is missing, and names its line', () => {
    const { 'scripts/lib/bold text.js': _, ...rest } = site();
    expect(reviewed(rest).errors).toMatchObject([
      { code: 'missing-file', file: 'scripts/show.js', position: { line: 1 } },
    ]);
  });

  test('names what would come from other hosts, or not at all', () => {
    const head =
      '<script src="https://cdn.example/a.js"></script>\n<img src="gone.png"><a href="https://example.org">A link</a>';
    const { warnings } = reviewed(
      mapped(head, '', { 'scripts/lib/bold text.js': "export { bold } from 'https://esm.example/bold';" }),
    );
    expect(warnings.map(({ message }) => message)).toEqual(
      ['esm.example', 'cdn.example', 'gone.png'].map((word) => expect.stringContaining(word)),
    );
  });

  test.each([
    `const apiKey = '${UUID}';`,
    `fetch('https://example.org/api?key=${UUID}');`,
    `const headers = { Authorization: 'Bearer ${UUID}' };`,
    `const url = 'https://me:hunter2@example.org';`,
    `const a = 'ghp_${'a1'.repeat(18)}';`,
  ])('finds the key in %s, in a script of the HTML too, and does not repeat it', (line) => {
    const { credentials } = reviewed(mapped('<script src="a.js"></script>', '', { 'a.js': `\n${line}` }));
    expect(credentials).toMatchObject([{ file: 'a.js', position: { line: 2 } }]);
    expect(JSON.stringify(credentials)).not.toMatch(/3f2b|hunter|ghp_/);
  });

  test('takes neither code that reads a key nor an example in a description for one', () => {
    const code = 'const token = settings.dataverseToken2024;\nconst headers = { Authorization: `Bearer ${token}` };';
    const more = { 'a.js': code, 'openapi/records.json': { ...description(), 'x-example': { token: UUID } } };
    expect(reviewed(mapped('<script src="a.js"></script>', '', more)).credentials).toEqual([]);
  });

  test('names a key in an instance once', () => {
    expect(
      reviewed(site({ services: { repo: { parameters: { apiKey: { constant: `Bearer ${UUID}` } } } } })).credentials,
    ).toHaveLength(1);
  });
});

describe('called hosts', () => {
  const hostsOf = (link: object, server?: string) => {
    const api = {
      ...description(server),
      security: [{ key: [] }],
      components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } },
    };
    const services = { repo: { bridge: { source: { uri: 'bridges/records.json' }, ...link } } };
    return calledHosts(reviewed({ ...site({ services }), 'openapi/records.json': api }).pages);
  };

  test('come with the headers that they have to allow', () => {
    const [host] = hostsOf({ server: 'https://repo.example:8443/api', authorization: { key: { field: 'key' } } });
    expect(host.host).toBe('https://repo.example:8443');
    expect(corsHeaders(host).slice(1)).toEqual([
      'Access-Control-Allow-Methods: GET',
      'Access-Control-Allow-Headers: X-Key',
    ]);
  });

  test("leave out the site's own server, and say where visitors choose one", () => {
    expect(hostsOf({}, '/api')).toEqual([]);
    expect(hostsOf({ server: { field: 'server' } }, '/api')).toMatchObject([
      { host: expect.stringContaining('visitors') },
    ]);
  });
});
