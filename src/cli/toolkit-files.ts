import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built designer, with the runtime in `toolkit/`. This file is built into `dist/cli/`. */
export const DIST = join(fileURLToPath(import.meta.url), '..', '..');

export const readToolkitFile = (file: string): Uint8Array => readFileSync(join(DIST, 'toolkit', file));
