// From the files that a person gives to one description, with the files that it refers to folded in.
import { fileNameOf, isAbsoluteUrl, relativePath } from '../model/addresses';
import { asText, isObject, toPointer, valueAt, type JsonObject } from '../model/json';
import { parseJson, type ParsedJson } from '../model/json-parse';
import { Refusal, type Files } from '../model/project';
import type { Description } from '../openapi/description';
import { parseYaml } from '../openapi/parse-yaml';

const FILES_KEY = 'x-files';
const LOOKS_LIKE_TOP = /(^|[{,]\s*)["']?(openapi|swagger)["']?\s*:/m;
const OUTSIDE_REF = /\$ref["']?\s*:\s*["'>|]?[^#"'\s]/;

export interface ReadDescription {
  file: string;
  description: Description;
  warnings: string[];
  /** URLs that it refers to. They are never fetched here: pass their text in, under the URL, once the person agrees. */
  remote: string[];
}

function parseText(text: string): ParsedJson {
  if (!/^\s*[{[]/.test(text)) return parseYaml(text);
  try {
    return { ok: true, value: JSON.parse(text) as unknown, quirks: [] };
  } catch {
    // Some files called JSON are YAML in flow style.
    const asJson = parseJson(text);
    const asYaml = asJson.ok ? asJson : parseYaml(text);
    return asYaml.ok ? asYaml : asJson;
  }
}

function absoluteUrl(address: string, from: string): string | undefined {
  const base = isAbsoluteUrl(from) ? from : undefined;
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

function topFile(files: Files): string {
  const depth = (file: string): number => file.split('/').length;
  const local = [...files.keys()].filter((file) => files.size === 1 || !isAbsoluteUrl(file));
  const [file] =
    local.length === 1
      ? local
      : local.filter((name) => LOOKS_LIKE_TOP.test(files.get(name) ?? '')).sort((a, b) => depth(a) - depth(b));
  if (file === undefined)
    throw new Refusal(
      `None of these ${files.size} files is an API description: one of them has to start with "openapi" or "swagger".`,
    );
  return file;
}

function parseTop(file: string, text: string): Description {
  if (/^\s*</.test(text))
    throw new Refusal(
      `${file} is a web page, not an API description. Documentation pages usually link to theirs, as openapi.json or swagger.yaml.`,
    );
  const parsed = parseText(text);
  if (!parsed.ok) {
    const isCutOff = /too early|end of the stream/.test(parsed.reason);
    throw new Refusal(
      `${file}, line ${parsed.line}: ${parsed.reason}. ${isCutOff ? 'It seems to be cut off: download it again.' : 'Correct that, and import it again.'}`,
    );
  }
  const { value } = parsed;
  if (valueAt(value, ['info', '_postman_id']) ?? asText(valueAt(value, ['info', 'schema']))?.includes('postman')) {
    throw new Refusal(`${file} is a Postman collection. Convert it to OpenAPI first: Postman can export that.`);
  }
  if (!isObject(value) || !(value.openapi ?? value.swagger ?? value.paths))
    throw new Refusal(`${file} is not an API description: it has no "openapi" or "swagger" version.`);
  if (!isObject(value.paths))
    throw new Refusal(`${file} has no "paths", so there is no operation to import. It may be cut off.`);
  return value;
}

/** Visits each object once, however many aliases lead to it. */
function objectsIn(root: unknown): JsonObject[] {
  const seen = new Set([root]);
  for (const value of seen) {
    if (typeof value === 'object' && value)
      for (const inner of Object.values(value) as unknown[]) if (typeof inner === 'object') seen.add(inner);
  }
  return [...seen].filter(isObject);
}

/** `top` says which file is the description, where the caller knows. */
export function readDescription(files: Files, top = topFile(files)): ReadDescription {
  const text = files.get(top) ?? '';
  const description = parseTop(top, text);
  const [warnings, remote] = [new Set<string>(), new Set<string>()];
  const documents = new Map<string, unknown>(OUTSIDE_REF.test(text) ? [[top, description]] : []);

  function load(from: string, address: string): string | undefined {
    const isRemote = isAbsoluteUrl(address) || isAbsoluteUrl(from);
    const path = isRemote ? absoluteUrl(address, from) : relativePath(from, address);
    // Files picked one by one have lost their folders.
    const file = [path, isRemote ? undefined : fileNameOf(address)].find(
      (candidate) => candidate !== undefined && files.has(candidate),
    );
    if (file === undefined && isRemote && path) remote.add(path);
    else if (file === undefined)
      warnings.add(
        `${from} refers to ${address}, which was not among the files. Import the whole folder, or a zip of it.`,
      );
    else if (!documents.has(file)) {
      const parsed = parseText(files.get(file) ?? '');
      if (!parsed.ok) warnings.add(`${file}, line ${parsed.line}: ${parsed.reason}. What it holds is left out.`);
      documents.set(file, parsed.ok ? parsed.value : {});
    }
    return file;
  }

  for (const [file, content] of documents) {
    for (const object of objectsIn(content)) {
      const [address, pointer = ''] = asText(object.$ref)?.split('#') ?? [];
      const target = address === undefined ? undefined : address ? load(file, address) : file;
      if (target !== undefined)
        object.$ref = `#${target === top ? '' : toPointer([FILES_KEY, target]).replaceAll('%', '%25')}${pointer}`;
    }
  }
  documents.delete(top);
  if (documents.size) description[FILES_KEY] = Object.fromEntries(documents);
  return { file: top, description, warnings: [...warnings], remote: [...remote] };
}
