import { Fragment, type ReactNode } from 'react';
import type { Catalogue, MetadataType } from '../../metadata/catalogue';
import { requiredFirst, usersOf, valueWords } from '../../metadata/describe';
import { lastSegment } from '../../metadata/iris';
import { labelFrom } from '../../text/labels';
import { withoutMarkdown } from '../../metadata/without-markdown';

interface TypeDetailsProps {
  catalogue: Catalogue;
  type: MetadataType;
  onShow: (iri: string) => void;
}

export function TypeDetails({ catalogue, type, onShow }: TypeDetailsProps): ReactNode {
  const users = usersOf(catalogue, type).map(({ iri }) => iri);
  const links = (iris: readonly string[]): ReactNode =>
    iris.map((iri, index) => (
      <Fragment key={iri}>
        {index > 0 && ', '}
        {catalogue.types.has(iri) ? (
          <button type="button" className="type-link" onClick={() => onShow(iri)}>
            {catalogue.types.get(iri)?.label}
          </button>
        ) : (
          <span title={iri}>
            {labelFrom(lastSegment(iri))} <span className="muted">(not loaded)</span>
          </span>
        )}
      </Fragment>
    ));
  return (
    <>
      <h3>{type.label}</h3>
      <p className="muted small">{type.iri}</p>
      {type.description && <p>{withoutMarkdown(type.description)}</p>}
      <table>
        <thead>
          <tr>
            <th scope="col">Property</th>
            <th scope="col">Value</th>
          </tr>
        </thead>
        <tbody>
          {requiredFirst(type).map((property) => (
            <tr key={property.name}>
              <th scope="row" title={withoutMarkdown([property.name, property.help].filter(Boolean).join('\n'))}>
                {property.label} {property.isRequired && <span className="badge">required</span>}
              </th>
              <td>
                {valueWords(property)} {links(property.relation?.types ?? [])}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {users.length > 0 && <p>Used by {links(users)}</p>}
    </>
  );
}
