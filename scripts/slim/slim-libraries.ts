// Leaves out of the designer what its libraries bring in vain. A library's next version may be written otherwise, so
// the build fails where one of these changes finds nothing to change.
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const STAND_INS = {
  'd3-interpolate': 'no-animation.js',
  'd3-transition': 'no-animation.js',
  'react-remove-scroll': 'no-scroll-lock.js',
};

interface Rewrite {
  /** Of the files that it is for. */
  id: RegExp;
  changes: (code: string) => [pattern: RegExp | string, replacement: string][];
}

const REWRITES: Rewrite[] = [
  // Each stroke of an icon has a random key, which does not compress. React wants keys only in development.
  { id: /lucide-react.*icons/, changes: () => [[/,\s+key: "\w+"/g, '']] },
  // React Flow comes as one file, whose components stay in even where nothing uses them.
  {
    id: /reactflow.dist.index\.js$/,
    changes(code) {
      const memo = /\bmemo as (\w+)/.exec(code)?.[1];
      return [
        [/(?<=[;}])\w+\.displayName=`\w+`;/g, ';'],
        [`=${memo}(`, `=/*@__PURE__*/${memo}(`],
      ];
    },
  },
];

const outdated = (what: string): string => `${what} See whether scripts/slim/ still has to, and can, leave this out.`;

function replacing(name: string, replacement: string): Plugin {
  let isUsed = false;
  return {
    name: `replace ${name}`,
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${name}$`) },
      handler(_, importer) {
        isUsed = true;
        return this.resolve(replacement, importer);
      },
    },
    generateBundle() {
      if (!isUsed) this.error(outdated(`Nothing imports ${name}.`));
    },
  };
}

function rewriting({ id, changes }: Rewrite): Plugin {
  const hasMatched: boolean[] = [];
  return {
    name: `rewrite ${id.source}`,
    transform: {
      filter: { id },
      handler(original) {
        let code = original;
        for (const [index, [pattern, replacement]] of changes(original).entries()) {
          const changed = code.replaceAll(pattern, replacement);
          hasMatched[index] ||= changed !== code;
          code = changed;
        }
        return { code, map: null };
      },
    },
    generateBundle() {
      if (!hasMatched.length || hasMatched.includes(false))
        this.error(outdated(`A pattern for ${id.source} matches nothing.`));
    },
  };
}

export const slimLibraries = (): Plugin[] =>
  [
    ...Object.entries(STAND_INS).map(([name, file]) => replacing(name, fileURLToPath(new URL(file, import.meta.url)))),
    // React Flow brings this for React 18.
    replacing('react-compiler-runtime', 'react/compiler-runtime'),
    ...REWRITES.map(rewriting),
  ].map((plugin) => ({ ...plugin, apply: 'build' }));
