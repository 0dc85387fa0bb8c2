// A link to another node, as the ARIA combobox pattern has it: found by name, made on the spot, or given by its IRI.
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { exactFinder, isAddress, search, tellingEnds, titleOf, type Target } from '../../collection/search';
import { asText, entriesOf, isObject, valueAt } from '../../json/values';
import { lastSegment } from '../../metadata/iris';
import { linkedTypesOf } from '../../metadata/schema';
import { labelFrom } from '../../text/labels';
import { messageOf } from '../../text/wording';
import { InputFrame } from './Frame';
import { examplesIn, type LinkSource } from './link-source';
import { setValue, type PartProps } from './place';

const MAX_SHOWN = 40;
const MAX_TYPES_NAMED = 4;

interface Option {
  content: ReactNode;
  isAction?: boolean;
  take: () => void;
}

function Described({ target, end }: { target: Target; end: string | undefined }): ReactNode {
  return (
    <>
      <span>{titleOf(target)}</span> {target.kind && <span className="pp-kind">{target.kind}</span>}{' '}
      {(end ?? target.definition) && <small>{[end, target.definition].filter(Boolean).join(' · ')}</small>}
    </>
  );
}

/** For a node without an id that was loaded in the place of a link. */
const textsOf = (node: unknown): string =>
  entriesOf(isObject(node) ? node : {})
    .flatMap(([key, value]) => (key.startsWith('@') ? [] : (asText(value) ?? [])))
    .join(', ');

/** Loads all choices once they are wanted, and before that only what names the present one. */
function useLoading(source: LinkSource, types: readonly string[], id: string, isWanted: boolean) {
  const [settled, setSettled] = useState<{ need: string; failure?: string }>();
  const need = !source.load ? undefined : isWanted ? 'all' : id && !source.target(types, id) ? ` ${id}` : undefined;
  const start = (): Promise<unknown> | undefined => source.load?.(types, isWanted ? undefined : id);
  const load = useRef(start);
  useLayoutEffect(() => void (load.current = start));
  useEffect(() => {
    if (need === undefined) return;
    let isCurrent = true;
    load.current()?.then(
      () => isCurrent && setSettled({ need }),
      (error: unknown) => isCurrent && setSettled({ need, failure: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [need]);
  return { isLoading: need !== undefined && settled?.need !== need, failure: settled?.failure };
}

export function LinkInput({ place, schema, heading }: PartProps): ReactNode {
  const source = place.form.links ?? examplesIn(schema);
  const { say } = source;
  const types = linkedTypesOf(schema);
  const id = asText(valueAt(place.value, ['@id']) ?? place.value) ?? '';
  const linked = id ? source.target(types, id) : undefined;
  /** None while the field shows what it links to. */
  const [typed, setTyped] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const [hasFocus, setFocus] = useState(false);
  const [active, setActive] = useState(-1);
  const { isLoading, failure } = useLoading(source, types, id, hasFocus || isOpen);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isOpen) (list.current?.children[active] ?? list.current)?.scrollIntoView({ block: 'nearest' });
  }, [isOpen, isLoading, active]);

  const link = (to: string): void => setValue(place, to ? { '@id': to } : undefined);
  function close(): void {
    setTyped(undefined);
    setOpen(false);
    setActive(-1);
  }

  // What was kept as text, such as a cell of a sheet, is still to be looked for.
  const query = (typed ?? (linked || isAddress(id) ? '' : id)).trim();
  const found = isOpen ? search(source.targets(types), query) : [];
  const shown = found.slice(0, MAX_SHOWN);
  const ends = tellingEnds(shown);
  const options: Option[] = [
    ...shown.map((target, index) => ({
      content: <Described target={target} end={ends[index]} />,
      take: () => link(target.id),
    })),
    ...((isOpen && source.makers?.(types, query)) || []).map(({ label, make }) => ({
      content: label,
      isAction: true,
      take: () => make(place.id, link),
    })),
  ];
  const hasChoices = Boolean(source.load) || source.targets(types).length > 0;
  const left = found.length - shown.length;
  const remark = !isOpen
    ? undefined
    : isLoading
      ? say('Loading…')
      : left
        ? say('And {left} more.', { left })
        : !found.length && query && !isAddress(query) && say('Nothing was found.');

  function choose(option: Option): void {
    close();
    option.take();
  }

  function type(text: string): void {
    setTyped(text);
    setOpen(hasChoices);
    setActive(-1);
    const given = text.trim();
    // An address counts at once, and does not linger when it is typed over.
    if (!given || !hasChoices || isAddress(given) || (id && id === typed?.trim())) link(given);
  }

  function namedExactly(): Target | undefined {
    const [only, other] = exactFinder(search(source.targets(types), query))(query);
    return other ? undefined : only;
  }

  /** Text that names no choice is kept, and marked. */
  function settle(): void {
    close();
    if (typed && query && query !== (linked && titleOf(linked))) link(namedExactly()?.id ?? query);
  }

  /** Where it is not clear what is meant, it goes to the first choice, which a second press takes. */
  function enter(): void {
    const option =
      options[active] ?? (typed && !isLoading && !isAddress(query) && found.length === 1 ? options[0] : undefined);
    if (option) choose(option);
    else if (!typed || isAddress(query) || !options.length || (!isLoading && namedExactly())) settle();
    else setActive(0);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    if (place.isReadOnly || event.nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      setOpen(hasChoices);
      const count = options.length;
      if (!altKey)
        setActive(!count ? 0 : key === 'ArrowDown' ? (active + 1) % count : (active > 0 ? active : count) - 1);
    } else if (key === 'Enter' && isOpen) enter();
    else if (key === 'Escape' && (isOpen || typed !== undefined)) close();
    else return;
    event.preventDefault();
  }

  const named = types.length <= MAX_TYPES_NAMED ? types.map((iri) => labelFrom(lastSegment(iri))).join(' or ') : '';
  const listId = `${place.id}-choices`;
  return (
    <InputFrame heading={heading} inputId={place.id}>
      <div className="pp-link-field">
        <input
          id={place.id}
          className="pp-input"
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
          readOnly={place.isReadOnly}
          {...(hasChoices
            ? {
                role: 'combobox',
                placeholder: say('Type to search, or paste an IRI'),
                'aria-autocomplete': 'list',
                'aria-expanded': options.length > 0,
                'aria-controls': listId,
                'aria-activedescendant': options[active] && `${listId}-${active}`,
              }
            : { inputMode: 'url', placeholder: named ? `${named}, by its IRI: https://…` : 'Its IRI: https://…' })}
          value={typed ?? (linked ? titleOf(linked) : id || textsOf(place.value))}
          onChange={({ target }) => type(target.value)}
          onClick={() => setOpen(hasChoices && !place.isReadOnly)}
          onFocus={({ target }) => (setFocus(true), linked && typed === undefined && target.select())}
          // Another window may come to the front while a name is looked up there.
          onBlur={({ target }) => target !== document.activeElement && (setFocus(false), settle())}
          onKeyDown={onKeyDown}
        />
        {/* The field keeps the focus while a choice is pressed. */}
        <div
          className="pp-link-popup"
          hidden={!options.length && !remark}
          onMouseDown={(event) => event.preventDefault()}
        >
          <div ref={list} id={listId} role="listbox" aria-label={say('Choices')} tabIndex={-1} hidden={!options.length}>
            {options.map((option, index) => (
              <div
                key={index}
                id={`${listId}-${index}`}
                role="option"
                className={option.isAction ? 'pp-link-action' : undefined}
                aria-selected={index === active}
                onClick={() => choose(option)}
              >
                {option.content}
              </div>
            ))}
          </div>
          {remark && (
            <p className="pp-note" role="status">
              {remark}
            </p>
          )}
        </div>
      </div>
      {failure && <p className="pp-complaint">{failure}</p>}
      {linked && (linked.kind ?? linked.definition) && (
        <p className="pp-linked">
          {linked.kind && <span className="pp-kind">{linked.kind}</span>}
          {linked.isRecord ? (
            <button
              type="button"
              className="pp-link"
              aria-label={say('Open {name}', { name: titleOf(linked) })}
              onClick={() => source.open?.(linked.id, place.id)}
            >
              {say('Open {name}', { name: '' })}
            </button>
          ) : (
            <small title={linked.definition}>{linked.definition}</small>
          )}
        </p>
      )}
    </InputFrame>
  );
}
