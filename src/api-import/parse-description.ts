// The text of a description as a value. What is no description is told apart, so that the message can say what to do.
import { asText, isObject, valueAt } from '../json/values';
import { parseJson, type ParsedJson } from '../json/parse';
import { Refusal } from '../project/project';
import type { Description } from '../openapi/description';
import { parseYaml } from '../openapi/parse-yaml';
import { jsonOrNothing } from '../openapi/reply';

const LOOKS_LIKE_DESCRIPTION = /(^|[{,]\s*)["']?(openapi|swagger)["']?\s*:\s*["']?[23]/m;

export const looksLikeDescription = (text: string): boolean => LOOKS_LIKE_DESCRIPTION.test(text);

const ODD_SPACE = /[\u00A0\u2000-\u200A\u202F\u3000]/g;

/** Without what comes along when a description is copied from a web page or a chat. Lines keep their numbers. */
function unwrapped(text: string): string {
  const blanked = (part: string): string => part.replace(/[^\r\n]+/g, '');
  const [before] = /^\uFEFF?(?:.*\r?\n)*?(?:```|~~~).*/.exec(text.slice(0, 2000)) ?? [];
  const isFenced = before !== undefined && !looksLikeDescription(before);
  const body = isFenced ? blanked(before) + text.slice(before.length).replace(/\n(```|~~~)[^]*/, '\n') : text;
  return body.replace(/^\uFEFF/, '').replace(/^(\s*(\/\/.*|\/\*[^]*?\*\/))+/, blanked);
}

/** A no-break space between values, or as indentation, is a space. One within a text stays. */
const withPlainSpaces = (text: string, isJson: boolean): string =>
  text.replace(
    isJson ? /"(?:[^"\\\n]|\\.)*"|[^"]+/g : /^(?:[^\S\r\n]|-(?=\s))+|(?<=:)[^\S\r\n]+|[^\S\r\n]+$/gm,
    (part) => (part.startsWith('"') ? part : part.replace(ODD_SPACE, ' ')),
  );

const isJsonLike = (text: string): boolean => /^\s*[{[]/.test(text);

export function parseText(given: string): ParsedJson {
  const bare = unwrapped(given);
  // Sound JSON needs no mending, which would take longer than reading it.
  const value = isJsonLike(bare) ? jsonOrNothing(bare) : undefined;
  if (value !== undefined) return { ok: true, value, quirks: [] };
  const text = bare.search(ODD_SPACE) < 0 ? bare : withPlainSpaces(bare, isJsonLike(bare));
  if (!isJsonLike(text)) return parseYaml(text);
  // Some files called JSON are YAML in flow style.
  const asJson = parseJson(text);
  const asYaml = asJson.ok ? asJson : parseYaml(text);
  return asYaml.ok ? asYaml : asJson;
}

const convert = (kind: string): string => `is ${kind}. Convert it to OpenAPI first, and import that.`;

function otherKindOfText(text: string): string | undefined {
  if (!text.trim()) return 'is empty. Download it again.';
  if (/^\s*<\?xml(?![^]{0,300}html)/i.test(text)) return convert('XML, not JSON or YAML');
  if (/^\s*</.test(text))
    return 'is a web page, not an API description. Documentation pages usually link to theirs, as openapi.json or swagger.yaml: import that file.';
  if (text.startsWith('%PDF') || text.includes('\0'))
    return 'is not text. Look for the same description as openapi.json or swagger.yaml.';
  return text.startsWith('#%RAML') ? convert('a RAML description') : undefined;
}

function otherKindOfValue(value: unknown): string | undefined {
  const info = valueAt(value, ['info']) ?? valueAt(value, ['collection', 'info']);
  if (valueAt(info, ['_postman_id']) ?? asText(valueAt(info, ['schema']))?.includes('postman'))
    return convert('a Postman collection');
  if (valueAt(value, ['swaggerVersion'])) return convert('a Swagger 1 description');
  return valueAt(value, ['asyncapi']) ? 'is an AsyncAPI description. A page can only call HTTP operations.' : undefined;
}

export function parseDescription(name: string, text: string): Description {
  if (/^https?:.*\?/.test(name) && /^\s*<\?xml/.test(text))
    throw new Refusal(`${name} answers in XML. Ask for JSON instead: many APIs take &format=json.`);
  const notText = otherKindOfText(text);
  if (notText) throw new Refusal(`${name} ${notText}`);
  const parsed = parseText(text);
  if (!parsed.ok) {
    // JSON that stops inside a string fails at that string's start.
    const stopsInText = parsed.reason.includes('closing quote') && !/\}\s*$/.test(unwrapped(text));
    const isCutOff = stopsInText || /too early|unexpected end of the stream/.test(parsed.reason);
    throw new Refusal(
      isCutOff
        ? `${name} seems to be cut off: it ends unfinished at line ${parsed.line}. Download or copy it again, whole.`
        : `${name}, line ${parsed.line}: ${parsed.reason}. Correct that, and import it again.`,
    );
  }
  const { value } = parsed;
  const other = otherKindOfValue(value);
  if (other) throw new Refusal(`${name} ${other}`);
  if (!isObject(value) || !(value.openapi ?? value.swagger ?? value.paths))
    throw new Refusal(
      `${name} is not an API description: it has no "openapi" or "swagger" version. Look for a file such as openapi.json or swagger.yaml.${/^https?:/.test(name) ? ' Without one, paste the address of a search that finds something, with its ? and what follows.' : ''}`,
    );
  return value;
}
