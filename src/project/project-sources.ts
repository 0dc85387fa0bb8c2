import { parsers } from '#parsers';
import { executionOf, type Execution } from '../calls/execution';
import { memoize } from '../json/memoize';
import { parseJson, type ParsedJson } from '../json/parse';
import { looksLikeJson } from '../json/text-signs';
import type { LoadedService, Reading } from '../format/load-page';
import type { Generate } from '../format/types';
import { parsedReading, type ProjectPage } from './project-page';

import type { Sources } from '../calls/named-files';

type Parse = (text: string) => ParsedJson;

/** The descriptions and modules of a page, from its project's files. */
export const projectSources = memoize((page: ProjectPage): Sources => {
  const reader = (parserFor: (text: string) => Parse | undefined): ((address: string) => Reading) => {
    const readings = new Map<string, Reading>();
    const read = (address: string): Reading => {
      const reading = page.readText(address);
      if (reading.status !== 'read') return reading;
      const { file } = reading;
      const parse = parserFor(page.files.get(file) ?? '');
      return parse ? parsedReading(page.files, file, parse) : { status: 'unknown', file };
    };
    return (address) => {
      const reading = readings.get(address) ?? read(address);
      readings.set(address, reading);
      return reading;
    };
  };
  return {
    json: (address) => page.readJson(address),
    description: reader((text) => (looksLikeJson(text) ? parseJson : parsers()?.parseYaml)),
    module: reader(() => parsers()?.parseModule),
  };
});

/** What a call executes, by the project's own descriptions and modules. */
export const executionIn = (page: ProjectPage, service: LoadedService, call: Generate): Execution =>
  executionOf(page, projectSources(page), service, call);
