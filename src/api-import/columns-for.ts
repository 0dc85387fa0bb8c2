// The columns that a reader wants of a list of records: title, people, year and DOI, then what else tells them apart.
import type { Column, Parameter } from '../format/types';
import { formatValuePath } from '../json/value-path';
import { asText, isObject, keysOf, valueAt, type JsonPath } from '../json/values';
import { labelFrom } from '../text/labels';
import { plainName } from './list-in-reply';
import { isPlain } from './shapes';

const COLUMN_COUNT = 5;
/** A record with no more values than this is shown whole. */
export const MAX_COLUMNS = 8;
const WRAPPER = /^(attributes|metadata|_?source|properties|fields)$/;
const PUBLISHER = /^(publisher|containertitle|journal(title|name)?|publish(er|ingorgani[sz]ation)(title|name))$/;
/** The record's own, unlike that of its journal or its series. */
const OWN_TITLE =
  /^(main|full|display|primary|dc(terms)?|article|dataset|document|record|resource|study|work)?titles?$/;
const FURTHER = [PUBLISHER, /^(state|status)$/, /^(file)?size$/];
const ID = /^(id|identifier|key)$/;
/** A text that is too long for a cell, has markup, or is a UUID. */
const UNREADABLE = /^[^]{200}|<\/?[a-z]+[ >]|^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

type Member = { path: JsonPath; name: string; value: unknown };

/** A record's own values. Those further down belong to something else, such as a funder or a reference. */
function membersOf(record: unknown, above: JsonPath = []): Member[] {
  return keysOf(record).flatMap((key) => {
    const [path, value] = [[...above, key], valueAt(record, [key])];
    return WRAPPER.test(key) && isObject(value) ? membersOf(value, path) : { path, name: plainName(key), value };
  });
}

/** The path to the text in a value such as `["A"]`, `[{title: "A"}]` or `{name: "A"}`. */
function textPathIn(value: unknown, depth = 0): JsonPath | undefined {
  if (isPlain(value)) return [];
  const keys = Array.isArray(value) ? [0] : keysOf(value).filter((key) => /^(title|name|value|text|en)$/.test(key));
  const [key] = keys;
  const rest = key === undefined || depth > 2 ? undefined : textPathIn(valueAt(value, [key]), depth + 1);
  return rest && key !== undefined ? [key, ...rest] : undefined;
}

function nameOf(person: unknown, above: JsonPath = []): Parameter | undefined {
  if (typeof person === 'string') return { item: true };
  const part = (pattern: RegExp): Parameter | undefined => {
    const key = keysOf(person).find((name) => pattern.test(plainName(name)) && isPlain(valueAt(person, [name])));
    return key === undefined ? undefined : { item: true, path: formatValuePath([...above, key]) };
  };
  const whole = part(/^(full|display|author|creator)?name$|^literal$/);
  const halves = [part(/^(given|first)(names?)?$/), part(/^(family|last|sur)(name)?$/)].flatMap((half) => half ?? []);
  if (!halves.length) {
    const holder = above.length
      ? undefined
      : keysOf(person).find((key) => /person|author|creator/i.test(key) && isObject(valueAt(person, [key])));
    return whole ?? (holder === undefined ? undefined : nameOf(valueAt(person, [holder]), [holder]));
  }
  const joined: Parameter = { list: halves, transform: [{ do: 'join', with: ' ' }] };
  return whole ? { ...whole, transform: [{ do: 'default', to: joined }] } : joined;
}

const labelOf = ({ path }: Member): string => labelFrom(String(path.at(-1)));
const isDoi = (value: unknown): boolean =>
  /^(doi:|https?:\/\/(dx\.)?doi\.org\/)?10\.\d{4,}\//i.test(asText(value) ?? '');

export function columnsFor(item: unknown): Column[] | undefined {
  const members = membersOf(item);
  const [used, labels] = [new Set<Member>(), new Set<unknown>()];
  const isOfFile = members.some(({ name }) => /^(file(name|size)|(mime|content)type|checksum|download)/.test(name));
  /** The first member with one of these names, in their order, that makes a column. */
  function pick(patterns: readonly RegExp[], columnOf: (member: Member) => Column | undefined): Column | undefined {
    for (const member of patterns.flatMap((pattern) => members.filter(({ name }) => pattern.test(name)))) {
      const column = used.has(member) ? undefined : columnOf(member);
      if (!column || labels.has(column.label)) continue;
      labels.add(column.label);
      return used.add(member) && column;
    }
    return undefined;
  }
  function plain(member: Member): Column | undefined {
    const { path, name, value } = member;
    const rest = textPathIn(value);
    const isSize = /^(file)?size$|bytes$/.test(name) && typeof value === 'number';
    const isDate = /^\d{4}-\d\d-\d\d/.test(asText(value) ?? '');
    const format = isSize && (isOfFile || name.endsWith('bytes')) ? 'bytes' : isDate ? 'date' : undefined;
    const label = PUBLISHER.test(name) ? labelOf(member).replace(/(?<!Container) (title|name)$/, '') : labelOf(member);
    return rest && { label, path: formatValuePath([...path, ...rest]), format };
  }

  const title = pick(
    [/^titles?$/, OWN_TITLE, /^(full|display|file)?name$|^label$/, /^(path|primaryname)$/],
    (member) => {
      const column = plain(member);
      return column && { ...column, label: OWN_TITLE.test(member.name) ? 'Title' : column.label };
    },
  );
  const people = pick([/^(creator|author)(s|ships|names)?$/, /^authorstring$/, /^contributors?$/], (member) => {
    const name = nameOf([member.value].flat()[0]);
    const transform: Parameter['transform'] = [
      { do: 'map', to: name },
      { do: 'join', with: '; ' },
    ];
    const label = labelOf(member).replace(/(s|ships| names| string)?$/, 's');
    return name && { label, value: { item: true, path: formatValuePath(member.path), transform } };
  });
  const year = pick(
    [
      /^(publication|published|pub)?year$/,
      /^(date)?(publication|published|issued)(date|at|on)?$/,
      /^(date|metadata)?created/,
    ],
    (member) => {
      const { path, value } = member;
      if (!Array.isArray(valueAt(value, ['date-parts']))) {
        const column = typeof value === 'boolean' ? undefined : plain(member);
        return column && (member.name.endsWith('year') ? { ...column, label: 'Year' } : { ...column, format: 'date' });
      }
      return { label: 'Year', path: formatValuePath([...path, 'date-parts', 0, 0]) };
    },
  );
  const doi = pick([/^doi$/, /^pids$/, /^(id|identifier|globalid|persistent(id|url))$/], ({ path, name, value }) => {
    const rest = name === 'pids' ? ['doi', 'identifier'] : [];
    const found = valueAt(value, rest);
    const fits = name === 'doi' || name === 'pids' ? typeof found === 'string' : isDoi(found);
    return fits ? { label: 'DOI', path: formatValuePath([...path, ...rest]), format: 'doi' } : undefined;
  });

  const columns = [title, people, year, doi].flatMap((column) => column ?? []);
  const isSmall = members.length <= MAX_COLUMNS;
  const isRich = columns.length >= 3;
  // Beside a whole citation, another id tells a reader nothing.
  const further = columns.length === 4 && !isSmall ? FURTHER : [...FURTHER, ID];
  const rest = isRich && !isSmall ? [] : [/^/];
  // A record without a DOI may be known by nothing but its UUID.
  if (title && doi && !isSmall)
    for (const member of members) if (UNREADABLE.test(asText(member.value) ?? '')) used.add(member);
  while (columns.length < (isSmall ? MAX_COLUMNS : COLUMN_COUNT)) {
    const next = pick([...further, ...rest], (member) =>
      isPlain(member.value) || PUBLISHER.test(member.name) ? plain(member) : undefined,
    );
    if (!next) break;
    columns.push(next);
  }
  return columns.length ? columns : undefined;
}
