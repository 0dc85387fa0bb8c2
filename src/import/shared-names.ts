import { PATH_VARIABLE, type Operation } from '../openapi/description';

const DATASETS = '(?:datasets?|records|articles|dois|depositions)';
const OWNER = '(?:/account|/deposit|/dataverses/\\*)?';
const ONE = `${OWNER}/${DATASETS}/\\*`;

/** A variable in the path reads `*`. Only the plain forms count: anything deeper may mean something else. */
const SHAPES: [name: string, method: string, path: string][] = [
  ['list_datasets', 'get', `/${DATASETS}`],
  ['create_dataset', 'post', `${OWNER}/${DATASETS}`],
  ['read_dataset', 'get', `/${DATASETS}/\\*`],
  ['delete_dataset', 'delete', `${ONE}(?:/draft)?`],
  ['update_dataset_metadata', 'put', `${ONE}(?:/draft|/versions/\\*)?`],
  ['publish_dataset', 'post', `${ONE}(?:/draft)?(?:/actions)?/:?publish`],
  ['list_dataset_files', 'get', `/${DATASETS}/\\*(?:/versions/\\*)?/files`],
  ['write_dataset_file', 'post', `${ONE}/add`],
  ['write_dataset_file', 'put', `${ONE}(?:/files/\\*|/draft/files/\\*/content)`],
  ['delete_dataset_file', 'delete', `${ONE}(?:/draft)?/files/\\*`],
  ['download_dataset_file', 'get', `(?:/${DATASETS}/\\*)?/files/\\*/(?:content|download)`],
  ['create_dataset_share_url', 'post', `${ONE}/private(?:url|_links)`],
  ['get_dataset_share_url', 'get', `${ONE}/privateurl`],
  ['delete_dataset_share_url', 'delete', `${ONE}/private(?:url|_links/\\*)`],
];

const RULES = SHAPES.map(([name, method, path]) => ({
  name,
  method,
  pattern: new RegExp(`^(?:/api)?(?:/v[\\d.]+)?${path}/?$`, 'i'),
}));

export function sharedNameFor({ method, path, definition }: Operation): string | undefined {
  if (definition.deprecated) return undefined;
  const shape = path.replace(PATH_VARIABLE, '*').replace('/:persistentId', '/*');
  return RULES.find((rule) => rule.method === method && rule.pattern.test(shape))?.name;
}
