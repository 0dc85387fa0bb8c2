// The open record: what it lacks, its form, and what links to it.
import { useId, useState, type ReactNode } from 'react';
import { extraKeys } from '../../collection/editing';
import { faultsOf, propertyLabel, shortcomings } from '../../collection/judge';
import { idOf, linksTo, withRecords, type Backlink } from '../../collection/records';
import { targetOf } from '../../collection/targets';
import { own, toPointer, type JsonObject } from '../../json/values';
import { jsonText } from '../../json/whole-numbers';
import type { Finding } from '../../metadata/finding';
import { without } from '../../metadata/schema';
import { labelFrom } from '../../text/labels';
import { Action } from '../forms/Frame';
import { askToDelete, changeId, goBack, nameOf, openRecord } from './actions';
import type { Desk } from './desk';
import { Draft } from './draft';
import { Limited } from './Limited';
import { RecordForm } from './RecordForm';

interface RecordProps {
  desk: Desk;
  record: JsonObject;
}

function Standing({ desk, record, faults }: RecordProps & { faults: readonly Finding[] }): ReactNode {
  const { say, model } = desk;
  const { lacking, wrong } = shortcomings(faults);
  function goTo(button: HTMLElement, name: string): void {
    const field = button.closest('.pp-record')?.querySelector(`[data-pointer="${CSS.escape(toPointer([name]))}"]`);
    field?.closest('details')?.setAttribute('open', '');
    field?.querySelector<HTMLElement>('input, textarea, select, button')?.focus();
  }
  const line = (words: string, names: readonly string[]): ReactNode =>
    names.length > 0 && (
      <p>
        {words}{' '}
        {names.map((name) => (
          <button
            key={name}
            type="button"
            className="pp-chip"
            onClick={({ currentTarget }) => goTo(currentTarget, name)}
          >
            {propertyLabel(model, record, name)}
          </button>
        ))}
      </p>
    );
  return (
    <div className="pp-standing" data-state={faults.length ? 'incomplete' : 'complete'}>
      {!faults.length && <p>{say('Complete')}</p>}
      {line(say('Lacks:'), lacking)}
      {line(say('To correct:'), wrong)}
    </div>
  );
}

function Extras({ desk, record, keys }: RecordProps & { keys: readonly string[] }): ReactNode {
  const { say, records } = desk;
  return (
    <div className="pp-record-part">
      <h4>{say('Not in the model, and kept as it is')}</h4>
      {keys.map((key) => (
        <div key={key} className="pp-item">
          <p className="pp-extra">
            <b>{key}</b> <code>{jsonText(own(record, key))}</code>
          </p>
          <Action
            label="×"
            name={say('Remove {name}', { name: key })}
            onClick={() =>
              desk.change(withRecords(records.value, [without(record, key)]), {
                tone: 'success',
                text: say('Deleted "{name}".', { name: key }),
              })
            }
          />
        </div>
      ))}
    </div>
  );
}

function Backlinks({ desk, record }: RecordProps): ReactNode {
  const { say, model, records } = desk;
  function relationOf({ from, property }: Backlink): string {
    const reverse = own(model.typeOf(from)?.reverseNames, property);
    return reverse ? labelFrom(reverse) : say('As "{property}" in', { property: propertyLabel(model, from, property) });
  }
  const links = linksTo(records.value, idOf(record));
  return (
    <div className="pp-record-part">
      <h4>{say('What links here')}</h4>
      {!links.length && <p className="pp-note">{say('Nothing links to it.')}</p>}
      <Limited desk={desk} className="pp-backlinks" entries={links}>
        {(link) => (
          <>
            <span className="pp-note">{relationOf(link)}</span>{' '}
            <button type="button" className="pp-link" onClick={() => openRecord(desk, idOf(link.from), '')}>
              {nameOf(desk, link.from)}
            </button>{' '}
            <span className="pp-kind">{targetOf(model, link.from).kind}</span>
          </>
        )}
      </Limited>
    </div>
  );
}

/** It changes once it is left, since every link follows it. */
function Identifier({ desk, record, fault }: RecordProps & { fault: string | undefined }): ReactNode {
  const [id, inputId] = [idOf(record), useId()];
  const [typed, setTyped] = useState<string>();
  const wanted = typed?.trim() || id;
  const isTaken = wanted !== id && desk.records.value.has(wanted);
  const complaint = isTaken ? desk.say('Another record has this identifier.') : fault;
  function commit(): void {
    if (isTaken) return;
    if (wanted !== id) changeId(desk, id, wanted);
    setTyped(undefined);
  }
  return (
    <div className="pp-record-part pp-field" data-pointer="/@id">
      <label htmlFor={inputId}>{desk.say('Record identifier')}</label>
      <input
        id={inputId}
        className="pp-input pp-identifier"
        spellCheck={false}
        value={typed ?? id}
        aria-invalid={complaint ? true : undefined}
        aria-describedby={`${inputId}-complaint`}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
      <p id={`${inputId}-complaint`} className="pp-complaint">
        {complaint}
      </p>
    </div>
  );
}

export function RecordView({ desk, record }: RecordProps): ReactNode {
  const { say, model, records, view } = desk;
  const { trail } = view.value;
  const origin = records.value.get(trail.at(-2)?.id ?? '');
  const type = model.typeOf(record);
  const rules = type && model.rules.get(type.iri);
  const draft = rules && Draft.of(record, type, rules.schema);
  const faults = faultsOf(model, records.value, record) ?? [];
  const extras = rules ? extraKeys(record, rules.schema) : [];
  const isMarked = ({ path, rule }: Finding): boolean =>
    path[0] !== '@id' && !(rule === 'required' && trail.at(-1)?.isNew);
  return (
    <div className="pp-record">
      <button
        type="button"
        className={origin ? 'pp-link pp-back' : 'pp-link pp-back pp-narrow'}
        onClick={() => goBack(desk)}
      >
        {origin ? say('Back to {name}', { name: nameOf(desk, origin) }) : say('All records')}
      </button>
      <div className="pp-record-head">
        <div>
          <p className="pp-record-type">{targetOf(model, record).kind}</p>
          <h3 className="pp-record-name" tabIndex={-1}>
            {nameOf(desk, record)}
          </h3>
        </div>
        <Action label={say('Delete record')} onClick={() => askToDelete(desk, record)} />
      </div>
      {draft && (
        <>
          <Standing desk={desk} record={record} faults={faults} />
          <RecordForm key={draft.number} desk={desk} draft={draft} rules={rules} faults={faults.filter(isMarked)} />
        </>
      )}
      {type && !rules && <p className="pp-note">{say('Loading…')}</p>}
      {!type && (
        <div className="pp-record-part">
          <h4>{say('Not in the model, and kept as it is')}</h4>
          <pre className="pp-extra">{jsonText(without(record, '@context'), 2)}</pre>
        </div>
      )}
      {extras.length > 0 && <Extras desk={desk} record={record} keys={extras} />}
      <Backlinks key={idOf(record)} desk={desk} record={record} />
      <Identifier
        key={draft?.number}
        desk={desk}
        record={record}
        fault={faults.find(({ path }) => path[0] === '@id')?.message}
      />
      <button type="button" className={origin ? 'pp-button' : 'pp-button pp-plain'} onClick={() => goBack(desk)}>
        {say('Done')}
      </button>
    </div>
  );
}
