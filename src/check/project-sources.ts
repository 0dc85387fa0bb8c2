import type { ParsedJson } from '../model/json-parse';
import type { Reading } from '../model/load-page';
import { parseFile } from '../model/project';
import type { ProjectPage } from '../model/project-page';
import { parseYaml } from '../openapi/parse-yaml';
import { parseModule } from './module-functions';
import type { Sources } from './sources';

const parseDescription = (file: string, text: string): ParsedJson =>
  /^\s*[{/]/.test(text) ? parseFile(file, text) : parseFile(file, text, parseYaml);

/** The descriptions and modules of a page, from its project's files. */
export function projectSources(page: ProjectPage): Sources {
  const reader = (parse: (file: string, text: string) => ParsedJson): ((address: string) => Reading) => {
    const readings = new Map<string, Reading>();
    const read = (address: string): Reading => {
      const reading = page.readText(address);
      if (reading.status !== 'read') return reading;
      const { file } = reading;
      const parsed = parse(file, page.files.get(file) ?? '');
      return parsed.ok ? { status: 'read', file, value: parsed.value } : { ...parsed, status: 'unreadable', file };
    };
    return (address) => {
      const reading = readings.get(address) ?? read(address);
      readings.set(address, reading);
      return reading;
    };
  };
  return {
    json: (address) => page.readJson(address),
    description: reader(parseDescription),
    module: reader((file, text) => parseFile(file, text, parseModule)),
  };
}
