// The model of a collection as a page has it: an index, and files that are read when they are first needed.
import { MODEL_FORMAT } from '../format/load-page';
import { asText, isObject, objectEntries, type JsonObject } from '../json/values';
import { checkerFor, type Checker } from '../metadata/checker';
import { typeOfNode } from '../metadata/instances';
import { lastSegment, typeIri } from '../metadata/iris';
import { objectsIn, type Schema } from '../metadata/schema';
import { labelFrom } from '../text/labels';
import { termTarget, type Target } from './search';

export const MODEL_VERSION = 1;

export interface TypeEntry {
  label: string;
  description?: string;
  /** The namespace of its properties. */
  vocab: string;
  /** By property: what its link is called at the other end. */
  reverseNames?: Record<string, string>;
  /** The types that embed it, where none links to it. */
  partOf?: string[];
  /** A JSON Schema that stands alone, with short names. */
  schema: { $ref: string };
  /** A list of terms, whose ids all start alike. */
  terms?: { $ref: string; idStart: string };
}

export interface ModelIndex {
  format: typeof MODEL_FORMAT;
  version: number;
  /** By IRI. */
  types: Record<string, TypeEntry>;
}

export interface RecordType extends TypeEntry {
  iri: string;
}

export interface Rules {
  schema: Schema;
  check: Checker;
}

export class Model {
  readonly types: ReadonlyMap<string, RecordType>;
  /** What has been loaded so far, by type. */
  readonly rules = new Map<string, Rules>();
  readonly terms = new Map<string, readonly Target[]>();
  private readonly loads = new Map<string, Promise<void>>();

  /** `read` gets addresses from the index. `onLoad` is told of each file that has come. */
  constructor(
    index: unknown,
    private readonly read: (address: string) => Promise<unknown>,
    private readonly onLoad?: () => void,
  ) {
    const { format, version, types } = (isObject(index) ? index : {}) as Partial<ModelIndex>;
    if (format !== MODEL_FORMAT) throw new Error("This is not the index of a collection's model.");
    if (version !== MODEL_VERSION)
      throw new Error(`The collection's model has version ${version}, which needs a newer runtime.`);
    this.types = new Map(objectEntries(types).map(([iri, entry]) => [iri, { ...entry, iri }]));
  }

  /** By its IRI, or by the end of that. */
  named(name: string): RecordType | undefined {
    return this.types.get(name) ?? [...this.types.values()].find(({ iri }) => lastSegment(iri) === name);
  }

  typeOf(record: JsonObject): RecordType | undefined {
    const written = typeOfNode(record) ?? '';
    return this.types.get(written) ?? this.types.get(typeIri(written));
  }

  /** Nothing more is to be loaded for judging it. */
  isReadyFor(record: JsonObject): boolean {
    const type = this.typeOf(record);
    return !type || this.rules.has(type.iri);
  }

  labelOf(type: string): string {
    return this.types.get(type)?.label ?? labelFrom(lastSegment(type));
  }

  private load(address: string, keep: (content: unknown) => unknown): Promise<void> {
    const loading =
      this.loads.get(address) ??
      this.read(address)
        .then(keep)
        .then(this.onLoad, (error: unknown) => {
          // It is tried again when it is next needed.
          this.loads.delete(address);
          throw error;
        })
        .then(() => undefined);
    this.loads.set(address, loading);
    return loading;
  }

  async loadRules({ iri, schema: { $ref } }: RecordType): Promise<Rules> {
    await this.load($ref, (schema) => {
      if (!isObject(schema)) throw new Error(`${$ref} is not a JSON Schema.`);
      this.rules.set(iri, { schema, check: checkerFor(schema) });
    });
    return this.rules.get(iri) as Rules;
  }

  async loadRulesFor(records: Iterable<JsonObject>): Promise<void> {
    const types = new Set([...records].flatMap((record) => this.typeOf(record) ?? []));
    await Promise.all([...types].map((type) => this.loadRules(type)));
  }

  /** With an `id`, only of the types that may have it. */
  async loadTerms(types: readonly string[], id?: string): Promise<void> {
    await Promise.all(
      types.map(async (iri) => {
        const { terms, label } = this.types.get(iri) ?? {};
        if (!terms || id?.startsWith(terms.idStart) === false) return;
        await this.load(terms.$ref, (list) => {
          const usable = objectsIn(list).filter((term) => asText(term['@id']));
          this.terms.set(
            iri,
            usable.map((term) => termTarget(term, label)),
          );
        });
      }),
    );
  }
}
