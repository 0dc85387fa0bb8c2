// Hand-written draft-07 schemas of the older SANDS kind. One with a constant `@type` is a type; the others are parts.
import { relativePath } from '../project/addresses';
import { asText, isObject } from '../json/values';
import { parseJson } from '../json/parse';
import type { Files } from '../project/project';
import { listed } from '../text/listed';
import { messageOf } from '../text/wording';
import { checkerFor, schemaFault } from './checker';
import type { ModelProblem } from './finding';
import { filesUnder, type ModelFolder } from './model-folders';
import { DRAFT_07, mapSchemas, nodeTypeOf, propertiesOf, without, type Schema } from './schema';
import { standalone, uncheckedIn } from './standalone';
import { readObject } from './template';

const NOT_A_SCHEMA = /^(.*\/)?(instances|tests|examples|vocab)\//;

function faultIn(schema: Schema): Pick<ModelProblem, 'key' | 'message'> | undefined {
  const fault = schemaFault(schema);
  if (fault) return { key: fault.path.join('.'), message: fault.message };
  try {
    checkerFor(schema);
    return undefined;
  } catch (error) {
    return { key: '', message: `This schema does not compile: ${messageOf(error)}.` };
  }
}

/** One warning for each property of its own, and one for all that lies deeper. */
function deadReferences(file: string, schema: Schema): ModelProblem[] {
  const warning = (key: string, part: Schema, unchecked: string): ModelProblem[] => {
    const references = listed([...new Set(uncheckedIn(part))]);
    const message = `${references} cannot be had, so ${unchecked} goes unchecked.`;
    return references ? [{ severity: 'warning', file, key, message }] : [];
  };
  return [
    ...propertiesOf(schema).flatMap(([name, inner]) => warning(`properties.${name}`, inner, 'this property')),
    ...warning('$ref', without(schema, 'properties'), 'a part of what this schema refers to'),
  ];
}

/** How many segments two addresses share at their ends. */
function sharedEnd(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((address) => address.split('/').reverse());
  const differs = first.findIndex((segment, index) => segment !== second[index]);
  return differs < 0 ? first.length : differs;
}

export function readPlainSchemas(
  files: Files,
  folder: ModelFolder,
  problems: ModelProblem[],
): { file: string; iri: string; schema: Schema }[] {
  const documents = new Map<string, Schema>();
  for (const [file, text] of filesUnder(files, folder.schemas)) {
    if (
      !/(?<!\.tpl|\.omi)\.json$/.test(file) ||
      (folder.schemas === folder.root && NOT_A_SCHEMA.test(file.slice(folder.root.length)))
    )
      continue;
    const parsed = parseJson(text);
    const mustBeSchema = file.endsWith('.schema.json') || folder.schemas !== folder.root;
    const document = parsed.ok ? parsed.value : mustBeSchema && readObject(file, text, problems);
    // Generated schemas have `null` where the vocab has no description.
    if (isObject(document))
      documents.set(
        file,
        mapSchemas(document, (inner) => (inner.description === null ? without(inner, 'description') : inner)),
      );
  }
  /** Addresses are seldom where the files are now. The file whose id or path ends most like one is meant. */
  function likeliest(address: string): Schema | undefined {
    const fits = [...documents].map(([file, { $id }]) =>
      Math.max(...[file, asText($id)?.replace(/#$/, '') ?? ''].map((name) => sharedEnd(address, name))),
    );
    return [...documents.values()][fits.indexOf(Math.max(1, ...fits))];
  }

  return [...documents].flatMap(([file, document]) => {
    const { schema } = standalone(
      document,
      (address) => documents.get(relativePath(file, address) ?? '') ?? likeliest(address),
    );
    const iri = nodeTypeOf(schema, schema);
    if (iri === undefined) return [];
    const fault = faultIn(schema);
    if (fault) problems.push({ severity: 'error', file, ...fault });
    else problems.push(...deadReferences(file, schema));
    return fault ? [] : [{ file, iri, schema: without({ $schema: DRAFT_07, $id: document.$id, ...schema }) }];
  });
}
