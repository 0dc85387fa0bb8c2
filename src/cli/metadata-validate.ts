import { describeFinding, describeModelProblem, isError, pathText, unreadable } from '../metadata/finding';
import { isInstanceFile, readNodes } from '../metadata/instances';
import { validatorFor } from '../metadata/validate';
import { Refusal } from '../project/project';
import { EXIT, exitFor, say, warn, type Call, type Command } from './command';
import { filesIn, MODEL_OPTION, readModels, RELEASE_OPTION } from './read-models';

function validate(call: Call): number {
  if (!call.list('model').length) throw new Refusal('--model is missing.');
  const { catalogue } = readModels(call, call.list('model'), { quiet: true });
  const files = new Map(
    call.paths.flatMap((path) =>
      filesIn(path, { release: call.text('release') }).filter(([file]) => file === path || isInstanceFile(file)),
    ),
  );
  const read = [...files].map(([file, text]) => ({ file, nodes: readNodes(text) }));
  const broken = read.flatMap(({ file, nodes }) =>
    Array.isArray(nodes) ? [] : describeModelProblem(unreadable(file, nodes)),
  );
  const found = read.flatMap(({ file, nodes }) => (Array.isArray(nodes) ? nodes.map((node) => ({ file, node })) : []));
  if (!found.length) throw new Refusal(broken.join('\n') || `There is no JSON-LD node in ${call.paths.join(', ')}.`);
  broken.forEach(warn);

  const places = new Map(found.map(({ file, node }) => [node, file]));
  const judge = validatorFor(catalogue, [...places.keys()], (node) => places.get(node));
  const verdicts = found.map(({ file, node }) => ({ file, ...judge(node) }));
  const count = (wanted: string): number => verdicts.filter(({ verdict }) => verdict === wanted).length;
  if (call.flag('json')) {
    const list = verdicts.map(({ id = null, type = null, file, verdict, findings }) => ({
      id,
      type,
      file,
      verdict,
      problems: findings.map((finding) => ({ ...finding, path: pathText(finding.path) })),
    }));
    say(JSON.stringify(list, null, 2));
  } else {
    for (const { file, id = 'a node without @id', verdict, findings } of verdicts)
      if (findings.length) say([`${file}: ${id} is ${verdict}`, ...findings.map(describeFinding)].join('\n  '));
    say(`${count('valid')} valid, ${count('invalid')} invalid, ${count('unchecked')} unchecked`);
  }
  return broken.length ? EXIT.wrongCall : exitFor(count('invalid') > 0 || catalogue.problems.some(isError));
}

export const metadataValidate: Command = {
  name: 'metadata validate',
  usage: 'FILE... --model MODEL [--model MODEL]... [--release vN] [--json]',
  summary: 'Judge each JSON-LD node in files, folders or zips as valid, invalid or unchecked',
  paths: [1, Infinity],
  options: { ...MODEL_OPTION, json: { type: 'boolean' }, ...RELEASE_OPTION },
  run: validate,
};
