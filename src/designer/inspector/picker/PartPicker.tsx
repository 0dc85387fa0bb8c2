import { ChevronDown } from 'lucide-react';
import { useId, useState, type ReactNode, type RefObject } from 'react';
import { routeText, type Route } from '../../samples/routes';
import type { Samples } from '../../samples/samples';
import { Popup } from '../../ui/Popup';
import type { Field } from '../form/field';
import { Row, rowOf } from '../form/Row';
import { useSample } from '../form/use-sample';
import { PartTree, type PartTreeProps } from './PartTree';
import type { Root } from './tree-rows';
import './picker.css';

type TreeSettings<R extends Root> = Omit<PartTreeProps<R>, 'roots'> & {
  /** Asked only once the picker is open. */
  roots: (samples: Samples) => Promise<R[]>;
};

function LoadedTree<R extends Root>({ roots, ...tree }: TreeSettings<R>): ReactNode {
  const loaded = useSample(roots);
  return <PartTree roots={loaded ?? []} {...tree} />;
}

type PartPickerProps<R extends Root> = TreeSettings<R> & {
  title: string;
  /** What it must not cover, where that is more than its button. */
  anchor?: RefObject<HTMLElement | null>;
  /** For a picker that something besides its button opens. */
  isOpen?: boolean;
  onOpenChange?: (isOpen: boolean) => void;
  /** Takes the focus afterwards, in place of the button. */
  onClosed?: () => void;
  /** The button that opens it. */
  children: ReactNode;
};

/** A tree of example values, with a search box, under a button. */
export function PartPicker<R extends Root>(props: PartPickerProps<R>): ReactNode {
  const { title, anchor, isOpen, onOpenChange, onClosed, children, onPick, onTyped, ...tree } = props;
  const [isOwnOpen, setOwnOpen] = useState(false);
  const setOpen = onOpenChange ?? setOwnOpen;
  const closing =
    <T,>(use: (picked: T) => void) =>
    (picked: T): void => {
      use(picked);
      setOpen(false);
    };
  return (
    <Popup
      className="part-picker"
      aria-label={title}
      trigger={children}
      anchor={anchor}
      isOpen={isOpen ?? isOwnOpen}
      onOpenChange={setOpen}
      onClosed={(event) => {
        if (!onClosed) return;
        event.preventDefault();
        if (document.activeElement === document.body) onClosed();
      }}
    >
      <LoadedTree {...tree} onPick={closing(onPick)} onTyped={onTyped && closing(onTyped)} />
    </Popup>
  );
}

interface PathRowProps extends Omit<TreeSettings<Root>, 'roots' | 'current'> {
  field: Field;
  route: Route;
  /** What the value as a whole is called. */
  whole: string;
  example: (samples: Samples) => unknown;
  tools?: ReactNode;
}

/** A path, shown in words and picked from an example. */
export function PathRow({ field, route, whole, example, tools, ...tree }: PathRowProps): ReactNode {
  const id = useId();
  const text = routeText(route);
  return (
    <Row {...rowOf(field)} id={id}>
      <PartPicker
        title={`Pick: ${field.label}`}
        roots={async (samples) => [{ id: 'whole', label: whole, example: await example(samples) }]}
        current={route}
        typedAs="path"
        {...tree}
      >
        <button id={id} type="button" role="combobox" className="path-button" title={text}>
          <span className={text ? '' : 'muted'}>{text || whole}</span>
          <ChevronDown size={14} className="muted" />
        </button>
      </PartPicker>
      {tools}
    </Row>
  );
}
