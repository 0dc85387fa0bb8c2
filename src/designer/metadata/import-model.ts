import { readCatalogue } from '../../metadata/catalogue';
import { VOCAB_KINDS } from '../../metadata/vocab';
import { commonFolder, fileNameOf, stemOf } from '../../model/addresses';
import { decodeEntries, unpacked, type Entries } from '../../model/entries';
import { Refusal } from '../../model/project';
import { setImport } from './models-state';

const isNeeded = (file: string): boolean => /\.json(ld)?$|(^|\/)version\.txt$/i.test(file);

async function importOne(entries: Entries): Promise<void> {
  const all = [...decodeEntries('', unpacked(entries), isNeeded).files];
  const top = /^(?!schemas\/)[^/]+\//.exec(commonFolder(all.map(([file]) => file)))?.[0] ?? '';
  const files = new Map(all.map(([file, text]) => [file.slice(top.length), text]));
  const isVocab = VOCAB_KINDS.some((kind) => files.has(`${kind}.json`));
  const [first = ''] = entries.keys();
  const name = top.slice(0, -1) || (entries.size === 1 ? stemOf(first) : isVocab ? 'vocab' : 'model');
  const { types, problems } = readCatalogue(files, ['']);
  if (!types.size && !problems.length && !isVocab)
    throw new Refusal(
      `${entries.size === 1 ? fileNameOf(first) : 'What was chosen'} holds no template with a _type (*.schema.tpl.json), and no schema with a constant @type.`,
    );
  await setImport(name, files);
}

/** A folder, some files, or zips of which each is an import of its own. One of the same name is replaced. */
export async function importModels(entries: Entries): Promise<void> {
  const areZips = [...entries.keys()].every((file) => /\.zip$/i.test(file));
  for (const one of areZips ? [...entries].map((entry) => new Map([entry])) : [entries]) await importOne(one);
}
