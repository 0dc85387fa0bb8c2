import {
  autocompletion,
  closeBrackets,
  completionKeymap,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { completionsAt } from './completions';

const COLOURS = HighlightStyle.define([
  { tag: [tags.propertyName, tags.attributeName], color: 'var(--kind-activity)' },
  { tag: tags.string, color: 'var(--kind-input)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--kind-trigger)' },
  { tag: [tags.keyword, tags.tagName], color: 'var(--kind-function)' },
  { tag: tags.comment, color: 'var(--text-muted)' },
]);

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/"[\w$-]*/);
  const options = word ? completionsAt(context.state.sliceDoc(0, word.from), context.state.doc.toString()) : [];
  return word && options.length ? { from: word.from + 1, options, validFor: /^[\w$-]*$/ } : null;
}

function languageOf(file: string): Extension {
  if (/\.m?js$/.test(file)) return [javascript(), autocompletion()];
  if (/\.html?$/.test(file)) return [html(), autocompletion()];
  return /\.json/.test(file) ? [json(), autocompletion({ override: [complete] })] : [];
}

/** There is no history here, since the project has one for all views, and Tab moves the focus as everywhere. */
export function editorSetup(file: string): Extension {
  return [
    lineNumbers(),
    foldGutter(),
    lintGutter(),
    highlightActiveLine(),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    syntaxHighlighting(COLOURS),
    keymap.of([...completionKeymap, ...defaultKeymap, ...searchKeymap]),
    languageOf(file),
    EditorView.contentAttributes.of({ 'aria-label': `Text of ${file}`, tabindex: '0' }),
  ];
}
