// A schema of an API description as one that a form can draw. Whatever it allows can be entered, if need be as JSON.
import { asList, asText, entriesOf, isObject, keysOf, objectFrom, valueAt, type JsonObject } from '../json/values';
import { usablePattern } from '../metadata/formats';
import { BLANK, SENDS_NULL, TYPED_AS_JSON, without } from '../metadata/schema';
import { nameFrom, uniqueName } from '../text/names';
import { labelFrom } from '../text/labels';
import type { Description } from '../openapi/description';
import { blankText, plainHelpFor } from './help-for';
import { allowedBy, isPlain, isScalar, type Allowed, type Shape } from './shapes';

const MAX_FIELDS = 600;
const MAX_DEPTH = 8;
const LIMITS: Record<string, string[]> = {
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems'],
};

/** Many descriptions say only "an object" and give an example. Its outermost level then stands in for the schema. */
function outlined(shape: Shape, example: unknown): Shape {
  const isVague = (shape.type ?? 'object') === 'object' && !keysOf(shape.properties).length;
  if (!isVague || isObject(shape.additionalProperties) || example == null) return shape;
  if (isObject(example)) {
    const properties = objectFrom(keysOf(example).map((name) => [name, {}]));
    return { ...shape, type: 'object', properties, additionalProperties: true };
  }
  const type = Array.isArray(example) ? 'array' : typeof example === 'bigint' ? 'integer' : typeof example;
  return shape.type && type !== 'array' ? shape : { ...shape, type };
}

/** A list's items may each show other properties. */
function itemOf(example: unknown): unknown {
  const items = asList(example as unknown[]);
  return isObject(items[0]) ? objectFrom(items.flatMap((item) => entriesOf(item as JsonObject))) : items[0];
}

/** As draft-07 writes them. The bounds of a 64-bit number limit nobody. */
export function boundsOf(shape: Shape): Record<string, number> {
  const bounds = ['Minimum', 'Maximum'].flatMap((side): [string, unknown][] => {
    const [key, exclusive] = [side.toLowerCase(), `exclusive${side}`];
    return shape[exclusive] === true ? [[exclusive, shape[key]]] : [key, exclusive].map((name) => [name, shape[name]]);
  });
  return objectFrom(
    bounds.filter((bound): bound is [string, number] => typeof bound[1] === 'number' && Math.abs(bound[1]) < 2 ** 53),
  );
}

/** The keywords that a form can use, where they have the right type. */
function limitsOf(shape: Shape): JsonObject {
  const { type = '', format, pattern } = shape;
  if (type === 'integer' || type === 'number') return boundsOf(shape);
  const sizes = objectFrom(
    asList(LIMITS[type]).flatMap((key) => (Number.isSafeInteger(shape[key]) ? [[key, shape[key]]] : [])),
  );
  if (type !== 'string') return sizes;
  // A pattern between slashes is another language's way to write one.
  const isUsable = typeof pattern === 'string' && !pattern.startsWith('/');
  return { ...sizes, format: asText(format), pattern: isUsable ? usablePattern(pattern) : undefined };
}

/** The type is that of the values, since sloppy descriptions declare another. */
function choicesOf({ enum: values = [], labels }: Shape, isNullable: boolean, isRequired: boolean): JsonObject {
  const kinds = new Set(values.map((value) => typeof value).map((kind) => (kind === 'bigint' ? 'number' : kind)));
  const type = kinds.size === 1 ? [...kinds][0] : undefined;
  if (isNullable) return { type, enum: [...values, null] };
  if (isRequired && values.length === 1) return { type, const: values[0] };
  return labels
    ? { type, anyOf: values.map((value, index) => ({ const: value, title: labels[index] })) }
    : { type, enum: values };
}

interface Place {
  example: unknown;
  /** The property's name. */
  name?: string;
  /** Where it is optional, a blank is left out, and the server applies the default. */
  isRequired: boolean;
  /** The schemas around it, as written. */
  above: readonly string[];
}

export interface FormWishes {
  example?: unknown;
  /** The whole form may be left alone, so nothing in it starts with a value. */
  isOptional?: boolean;
}

export function formSchemaFor(description: Description, root: unknown, wishes: FormWishes = {}): JsonObject {
  let budget = MAX_FIELDS;
  const loops = new Map<string, { name: string; written: unknown }>();

  function membersOf(shape: Shape, { example, above }: Place): JsonObject {
    const names = [...new Set([...shape.required, ...keysOf(shape.properties)])].filter(
      (name) => typeof name === 'string' && !allowedBy(description, valueAt(shape.properties, [name])).common.readOnly,
    );
    const isOpen = !keysOf(shape.properties).length && shape.additionalProperties !== false;
    // The required ones go first, so that the budget never runs out on them.
    const fields = names.map((name) => {
      const place = { name, above, example: valueAt(example, [name]), isRequired: shape.required.includes(name) };
      return [name, convert(valueAt(shape.properties, [name]), place)] as const;
    });
    const required = names.filter((name) => shape.required.includes(name));
    return {
      // A group of nothing but read-only values has no use.
      properties: objectFrom(
        fields.filter(([name, field]) => required.includes(name) || field.additionalProperties !== false),
      ),
      required: required.length ? required : undefined,
      additionalProperties:
        shape.additionalProperties || isOpen
          ? convert(shape.additionalProperties, { above, example: undefined, isRequired: false })
          : fields.length
            ? undefined
            : false,
    };
  }

  function drawn(given: Shape, place: Place, isNullable = false): JsonObject {
    const example = given.example ?? asList(given.examples as unknown[])[0] ?? place.example;
    const shape = outlined(given, example);
    const isTuple = Array.isArray(shape.prefixItems);
    if (shape.enum) return choicesOf(shape, isNullable, place.isRequired);
    if (isScalar(shape)) return { type: shape.type === 'file' ? 'string' : shape.type, ...limitsOf(shape) };
    if (!shape.type || isTuple || budget < 0 || place.above.length > MAX_DEPTH)
      return { type: shape.type, [TYPED_AS_JSON]: true };
    if (shape.type === 'object') return { type: 'object', ...membersOf(shape, { ...place, example }) };
    const items = convert(shape.items, { example: itemOf(example), isRequired: false, above: place.above });
    return { type: 'array', ...limitsOf(shape), items: without(items, BLANK) };
  }

  /** How it starts, and what it says while it is blank. */
  function startOf({ shapes, common, isNullable }: Allowed, { isRequired }: Place): JsonObject {
    const isFilled = isRequired && !wishes.isOptional && isPlain(common.default) && !isNullable;
    const isBox = isRequired && !wishes.isOptional && !isNullable;
    const isBoolean = shapes.length === 1 && shapes[0].type === 'boolean';
    const unchosen = !isRequired ? 'Not set' : isNullable ? 'No value' : 'Choose…';
    return {
      default: isFilled ? common.default : undefined,
      [BLANK]: (isRequired ? undefined : blankText(common.default)) ?? (isBoolean && !isBox ? unchosen : undefined),
      [SENDS_NULL]: (isNullable && !isRequired) || undefined,
    };
  }

  function referenceTo(key: string, written: unknown): JsonObject {
    const wanted = nameFrom(/([^/"]*)"[^"]*$/.exec(key)?.[1] ?? '', 'part');
    const isTaken = (name: string): boolean => [...loops.values()].some((loop) => loop.name === name);
    const loop = loops.get(key) ?? { name: uniqueName(wanted, isTaken), written };
    loops.set(key, loop);
    return { $ref: `#/definitions/${loop.name}` };
  }

  function convert(written: unknown, place: Place): JsonObject {
    budget--;
    const allowed = allowedBy(description, written);
    const { shapes, isNullable, common } = allowed;
    const [only, other] = shapes;
    const key = JSON.stringify(written ?? {});
    // The title of a schema that is referred to names its type, and not this property.
    const title = place.name === undefined ? undefined : asText(valueAt(written, ['title']));
    const notes = {
      title,
      description: plainHelpFor(common.description, title ?? labelFrom(place.name ?? '')),
      ...startOf(allowed, place),
    };
    if (key.includes('"$ref"') && place.above.includes(key)) return without({ ...referenceTo(key, written), ...notes });
    const inner = { ...place, above: [...place.above, key] };
    if (other) {
      const branches = shapes.map((shape) => without({ title: shape.name, ...drawn(shape, inner) }));
      return without({ anyOf: isNullable ? [...branches, { type: 'null' }] : branches, ...notes });
    }
    const schema = drawn(only, inner, isNullable);
    return without({ ...schema, type: isNullable && schema.type ? [schema.type, 'null'] : schema.type, ...notes });
  }

  const top = convert(root, { example: wishes.example, isRequired: true, above: [] });
  const definitions: [string, JsonObject][] = [];
  for (const { name, written } of loops.values()) {
    const schema = convert(written, { example: undefined, isRequired: true, above: [] });
    definitions.push([name, without(schema, 'description')]);
  }
  return without({ ...top, description: undefined, definitions: loops.size ? objectFrom(definitions) : undefined });
}
