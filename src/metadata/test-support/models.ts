import { readCatalogue, type CatalogueOptions } from '../catalogue';
import { compile } from '../compile';
import { pathText } from '../finding';
import { readNodes } from '../instances';
import { validatorFor } from '../validate';

export const TYPES = 'https://openminds.om-i.org/types/';
export const PROPS = 'https://openminds.om-i.org/props/';
export const TEXT = { type: 'string' };

/** A path without an ending is a template of the model `lab`. */
export function model(written: Record<string, unknown>, options?: CatalogueOptions) {
  const files = new Map(
    Object.entries(written).map(([path, content]) => [
      path.includes('.') ? path : `lab/schemas/${path}.schema.tpl.json`,
      typeof content === 'string' ? content : JSON.stringify(content),
    ]),
  );
  const catalogue = readCatalogue(files, [''], options);
  return {
    files,
    catalogue,
    names: [...catalogue.types.values()].map(({ name }) => name),
    problems: catalogue.problems.map(
      ({ severity, file, key }) => `${severity} ${file.split('/').at(-1)?.split('.')[0]} ${key}`,
    ),
    schema: (name: string): any =>
      compile(
        catalogue,
        [...catalogue.types.values()].find((type) => type.name === name)!,
      ),
    /** For each node its verdict, then its findings. */
    judge: (document: unknown) => {
      const nodes = readNodes(JSON.stringify(document)) as unknown[];
      const validate = validatorFor(catalogue, nodes);
      return nodes
        .map((node) => validate(node))
        .map(({ verdict, findings }) =>
          [verdict, ...findings.map(({ path, rule }) => `${pathText(path)} ${rule}`)].join(', '),
        );
    },
  };
}
