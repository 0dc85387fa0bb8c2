import type { ReactNode } from 'react';
import { resultViewFor } from '../../../import/result-view-for';
import type { Column, ResultView } from '../../../model/format';
import { asText, valueAt } from '../../../model/json';
import type { ActivityNode } from '../../../model/nodes';
import { below } from '../../../model/place';
import type { ProjectPage } from '../../../model/project-page';
import { parseValuePath } from '../../../model/value-path';
import { Fields } from '../form/Fields';
import { ItemList, Section } from '../form/groups';
import { PickerRow } from '../form/Row';
import { setValue } from '../form/set-value';
import { likelyResult, pathSuggestions } from '../options';

const VIEWS = [
  { value: 'table', label: 'Table' },
  { value: 'details', label: 'Details' },
  { value: 'json', label: 'JSON' },
  { value: 'download', label: 'Download link' },
];

export function ResultSection({ page, node }: { page: ProjectPage; node: ActivityNode }): ReactNode {
  const view = node.value.ui?.resultView;
  const at = ['ui', 'resultView'];
  const result = view && likelyResult(page, node.activity);
  const part = valueAt(result, parseValuePath(asText(view?.path) ?? ''));
  function choose(type: unknown): void {
    // A first view starts with the path and the columns that suit the result.
    const suggested = resultViewFor(likelyResult(page, node.activity));
    if (view && type) setValue('result view', node, [...at, 'type'], type);
    else setValue('result view', node, at, type === suggested.type ? suggested : type && ({ type } as ResultView));
  }
  return (
    <Section title="Result">
      <PickerRow
        label="Show as"
        help="Shows the result in the output section, without code."
        place={below(node, ...at, 'type')}
        value={view?.type}
        options={VIEWS}
        none="Not shown"
        onChange={choose}
      />
      {view && (
        <Fields
          type="ResultView"
          base={node}
          at={at}
          keys={view.type === 'download' ? ['path', 'fileName'] : ['path']}
          settings={{ path: { suggestions: pathSuggestions(result) } }}
        />
      )}
      {(view?.type === 'table' || view?.type === 'details') && (
        <ItemList<Column>
          base={node}
          at={[...at, 'columns']}
          noun="column"
          newItem={(count) => ({ label: `Column ${count}` })}
        >
          {(column) => (
            <Fields
              type="Column"
              base={column}
              keys={['label', 'path']}
              settings={{ path: { suggestions: pathSuggestions(Array.isArray(part) ? part[0] : part) } }}
            />
          )}
        </ItemList>
      )}
    </Section>
  );
}
