import { neededFiles } from '../../project/needed-files';
import { pagesIn } from '../../project/project-page';
import { positionAt, type Quirk } from '../../json/parse';
import { withoutQuirks } from '../../json/quirks';
import { listed } from '../../text/listed';
import { parseFile, type Files } from '../../project/project';
import { editFiles } from '../state/edit';
import { notify } from '../state/notices';
import { showSource } from '../state/view';

function quirksByFile(files: Files): [string, Quirk[]][] {
  const jsonFiles = pagesIn(files).flatMap((page) => [
    page.page.file,
    ...[...neededFiles(page)].flatMap(([file, role]) => (/module|description|model/.test(role) ? [] : file)),
  ]);
  return [...new Set(jsonFiles)].map((file) => {
    const parsed = parseFile(file, files.get(file) ?? '');
    return [file, parsed.ok ? parsed.quirks : []];
  });
}

/** Says at once what is not plain JSON in files that were just opened. Problems goes on listing it. */
export function mentionQuirks(files: Files): void {
  const quirks = quirksByFile(files);
  const loose = quirks.flatMap(([file, list]) => (list.some(({ kind }) => kind !== 'repeated-key') ? file : []));
  const remove = (now: Files): Files =>
    new Map([...now].map(([file, text]) => [file, loose.includes(file) ? withoutQuirks(text) : text]));
  if (loose.length)
    notify(`There are comments or trailing commas in ${listed(loose)}. A published page would not start with them.`, {
      action: { label: 'Remove them', run: () => editFiles('Remove comments and trailing commas', remove) },
    });
  const [repeated] = quirks.flatMap(([file, list]) =>
    list.filter(({ kind }) => kind === 'repeated-key').map((quirk) => ({ file, ...quirk })),
  );
  if (!repeated) return;
  const { file, offset, length } = repeated;
  const text = files.get(file) ?? '';
  const { line } = positionAt(text, offset);
  notify(
    `${file}, line ${line}: the key ${text.slice(offset, offset + length)} is written twice, and only this last one counts.`,
    {
      action: { label: 'Show', run: () => showSource({ file, line }) },
    },
  );
}
