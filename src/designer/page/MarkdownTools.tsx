import { Bold, ImagePlus, Italic, Link, List } from 'lucide-react';
import { useState, type ReactNode, type RefObject } from 'react';
import { stemOf } from '../../project/addresses';
import { labelFrom } from '../../text/labels';
import { attempt } from '../state/notices';
import { Button, IconButton } from '../ui/Button';
import { addPicture, pickPicture } from './logo';
import { linkMarkdown } from './link-markdown';

interface MarkdownToolsProps {
  area: RefObject<HTMLTextAreaElement | null>;
  onChange: (text: string) => void;
}

/** Writes the Markdown, so that nobody has to know it. */
export function MarkdownTools({ area, onChange }: MarkdownToolsProps): ReactNode {
  const [address, setAddress] = useState<string>();

  /** Replaces the selected words. The blanks around them stay outside. */
  function replace(make: (words: string) => string): void {
    const box = area.current;
    if (!box) return;
    const { selectionStart, selectionEnd, value } = box;
    const [, before = '', words = '', after = ''] =
      /^(\s*)(.*?)(\s*)$/s.exec(value.slice(selectionStart, selectionEnd)) ?? [];
    box.setRangeText(before + make(words) + after, selectionStart, selectionEnd, 'end');
    box.focus();
    onChange(box.value);
  }

  function closeLink(isWanted: boolean): void {
    if (isWanted && address?.trim()) replace((words) => linkMarkdown(words, address));
    area.current?.focus();
    setAddress(undefined);
  }

  function makeList(words: string): string {
    const startsLine = /(^|\n)$/.test(area.current?.value.slice(0, area.current.selectionStart) ?? '');
    return (startsLine ? '' : '\n') + words.replace(/^(- )?/gm, '- ');
  }

  async function insertPicture(): Promise<void> {
    const file = await pickPicture();
    const added = file && (await addPicture('Add a picture', file));
    if (added) replace((words) => `![${words || labelFrom(stemOf(file.name))}](${added})`);
  }

  return address === undefined ? (
    <>
      <IconButton compact icon={Bold} label="Bold" onClick={() => replace((words) => `**${words || 'bold'}**`)} />
      <IconButton compact icon={Italic} label="Italic" onClick={() => replace((words) => `*${words || 'italic'}*`)} />
      <IconButton compact icon={List} label="List" onClick={() => replace(makeList)} />
      <IconButton compact icon={Link} label="Insert a link" onClick={() => (area.current?.focus(), setAddress(''))} />
      <IconButton compact icon={ImagePlus} label="Insert a picture" onClick={() => attempt(insertPicture)} />
    </>
  ) : (
    <>
      <input
        className="grow"
        aria-label="Link address"
        placeholder="Web or e-mail address"
        autoFocus
        value={address}
        onChange={({ target }) => setAddress(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          event.preventDefault();
          event.stopPropagation();
          closeLink(event.key === 'Enter');
        }}
      />
      <Button compact onClick={() => closeLink(true)}>
        Insert
      </Button>
    </>
  );
}
