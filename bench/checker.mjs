import { generatedProject } from './generated-project.mjs';
import { median } from './probes.mjs';

const ROUNDS = 9;

export async function measureChecker() {
  const { validate } = await import('../dist/cli/library.js');
  let runs = 0;
  function timeFor(project) {
    // Under a new name each time, so that it is parsed anew.
    const name = `page${runs++}.json`;
    const files = new Map([...project].map(([file, text]) => [file === 'page.json' ? name : file, text]));
    const start = performance.now();
    const [problem] = validate(files, name);
    if (problem) throw new Error(`The generated page has a problem: ${problem.message}`);
    return performance.now() - start;
  }
  const projects = [1000, 10_000].map(generatedProject);
  const rounds = Array.from({ length: ROUNDS }, () => projects.map(timeFor));
  const [small, large] = projects.map((_, index) => median(rounds.map((times) => times[index])));
  const measured = `${Math.round(large)} ms; 1,000: ${Math.round(small)} ms; ratio ${(large / small).toFixed(1)}`;
  return [{ what: 'Checking 10,000 activities', measured, target: 'ratio 12', met: large <= 12 * small }];
}
