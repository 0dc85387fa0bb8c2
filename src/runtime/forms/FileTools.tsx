// Loading a JSON-LD file into the form, and saving what it holds.
import { useState, type ReactNode } from 'react';
import { pathText, type Finding } from '../../metadata/finding';
import { idOfNode, isSameType, readNodes, typeOfNode } from '../../metadata/instances';
import { lastSegment } from '../../metadata/iris';
import { nameOfNode } from '../../metadata/offers';
import { without } from '../../metadata/schema';
import { decodeText } from '../../text/decode';
import { checkFileSize } from '../../project/entries';
import { asText, isObject, type JsonObject } from '../../json/values';
import { jsonFileText } from '../../json/write';
import { nameFrom, uniqueName } from '../../text/names';
import { labelFrom } from '../../text/labels';
import { saveFile } from '../drawing/save-file';
import { Action } from './Frame';

interface FileToolsProps {
  type: string;
  /** Gives what the form has no place for. */
  load: (node: JsonObject) => Finding[];
  /** Empties the form, and makes up a new id. */
  restart: () => void;
  validate: () => boolean;
  getValue: () => unknown;
}

async function nodesOfType(file: File, type: string): Promise<JsonObject[]> {
  checkFileSize(file.name, file.size);
  const nodes = readNodes(decodeText(new Uint8Array(await file.arrayBuffer())).text);
  if (!Array.isArray(nodes))
    throw new Error(`${file.name} is not JSON. In line ${nodes.line}, column ${nodes.column}: ${nodes.reason}.`);
  const fitting = nodes.filter(isObject).filter((node) => isSameType(typeOfNode(node), type));
  if (fitting.length) return fitting;
  const [other] = nodes.flatMap((node) => typeOfNode(node) ?? []);
  throw new Error(`${file.name} holds nothing of the type ${type}.${other ? ` It starts with a ${other}.` : ''}`);
}

export function FileTools({ type, load, restart, validate, getValue }: FileToolsProps): ReactNode {
  const [said, say] = useState<{ text: string; isError?: boolean; offer?: { label: string; onClick: () => void } }>();
  /** By id. */
  const [downloads] = useState(() => new Map<string | undefined, { stem: string; text: string }>());
  const [nodes, setNodes] = useState<JsonObject[]>([]);
  const nameOf = (node: JsonObject): string => nameOfNode(node) ?? asText(node['@id']) ?? labelFrom(lastSegment(type));

  function show(node: JsonObject | undefined): void {
    if (!node) return;
    const lost = load(node).map(({ path }) => pathText(path).slice(1));
    say({ text: `Loaded ${nameOf(node)}.${lost.length ? ` The form has no place for ${lost.join(', ')}.` : ''}` });
  }

  function open(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (!file) return;
    nodesOfType(file, type)
      .then((found) => {
        setNodes(found);
        show(found[0]);
      })
      .catch((error: unknown) => say({ text: (error as Error).message, isError: true }))
      .finally(() => (input.value = ''));
  }

  function startAnew(): void {
    const last = getValue();
    restart();
    setNodes([]);
    say({
      text: 'This is a new record.',
      offer: isObject(last) ? { label: 'Undo', onClick: () => show(last) } : undefined,
    });
  }

  function saveUnderNewId(): void {
    const node = getValue();
    if (isObject(node)) load(without(node, '@id'));
    save();
  }

  function save(): void {
    const [id, text] = [idOfNode(getValue()), jsonFileText(getValue())];
    const earlier = downloads.get(id);
    const stem =
      earlier?.stem ??
      uniqueName(nameFrom(lastSegment(type), 'metadata'), (name) =>
        [...downloads.values()].some((other) => other.stem === name),
      );
    downloads.set(id, { stem, text });
    const isChanged = id !== undefined && earlier !== undefined && earlier.text !== text;
    const notes = [
      !validate() && 'It was downloaded as it stands. What is marked still needs correcting.',
      isChanged && 'It has the identifier of an earlier download, so it counts as a new version of that record.',
    ].filter(Boolean);
    const offer = isChanged ? { label: 'Download with its own identifier', onClick: saveUnderNewId } : undefined;
    say(notes.length ? { text: notes.join(' '), offer } : undefined);
    saveFile(new File([text], `${stem}.jsonld`, { type: 'application/ld+json' }));
  }

  return (
    <>
      <div className="pp-buttons">
        <label className="pp-button pp-plain pp-small">
          Load JSON-LD
          <input className="pp-unseen" type="file" accept=".jsonld,.json" onChange={({ target }) => open(target)} />
        </label>
        <Action label="Download JSON-LD" onClick={save} />
        <Action label="New record" onClick={startAnew} />
      </div>
      {nodes.length > 1 && (
        <select
          key={nodes.map(nameOf).join()}
          className="pp-input"
          aria-label="Record to load from the file"
          onChange={({ target }) => show(nodes[target.selectedIndex])}
        >
          {nodes.map((node, index) => (
            <option key={index}>{nameOf(node)}</option>
          ))}
        </select>
      )}
      <div className="pp-messages" aria-live="polite">
        {said && (
          <p className={said.isError ? 'pp-message pp-error' : 'pp-message'} role={said.isError ? 'alert' : 'status'}>
            {said.text}
          </p>
        )}
      </div>
      {said?.offer && (
        <div className="pp-buttons">
          <Action {...said.offer} />
        </div>
      )}
    </>
  );
}
