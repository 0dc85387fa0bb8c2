// All that one collection on a page holds and shows. The components draw it, and `actions.ts` changes it.
import { Model, type RecordType } from '../../collection/model';
import type { Records } from '../../collection/records';
import { Cell } from '../../engine/cell';
import type { ElementState } from '../../engine/state';
import { asList } from '../../json/values';
import type { Sheet } from '../../sheets/sheet';
import { wordingOf, type Wording } from '../../text/wording';
import type { ViewContext } from '../drawing/context';

export interface Stop {
  id: string;
  /** The link field that led on from here. */
  field?: string;
  /** It was just made, so what it lacks is no mistake yet. */
  isNew?: boolean;
}

export interface Notice {
  tone: 'success' | 'warning' | 'error';
  text: Wording;
  details?: readonly Wording[];
  /** Undo is offered for as long as the records are `to`. */
  change?: { from: Records; to: Records };
  retry?: () => void;
}

export interface Question {
  text: Wording;
  note?: Wording;
  details?: readonly Wording[];
  /** Beside Cancel. Of several, none stands out. */
  choices: readonly { label: Wording; run: () => void }[];
}

export interface View {
  /** The open record comes last, after those that it was reached from. */
  trail: readonly Stop[];
  sheet?: { key: number; name: string; content: Sheet };
  notice?: Notice;
  question?: Question;
  picking?: { types: readonly RecordType[]; pick: (type: RecordType) => void };
  storage?: 'saving' | 'saved' | 'failed';
}

export class Desk {
  readonly model: Model;
  readonly mainTypes: readonly RecordType[];
  readonly records = new Cell<Records>(new Map());
  /** It is a new object whenever anything is to be drawn again. */
  readonly view = new Cell<View>({ trail: [] });
  /** Selects what takes the focus after the next drawing. */
  private wanted: string | undefined;

  constructor(
    readonly context: ViewContext,
    readonly element: ElementState<'collections'>,
    index: unknown,
    read: (address: string) => Promise<unknown>,
  ) {
    this.model = new Model(index, read, () => this.show());
    this.mainTypes = asList(element.definition.types).flatMap((name) => this.model.named(name) ?? []);
    context.page.language.watch(() => this.show());
    this.records.watch(() => {
      this.show();
      this.attempt(() => this.model.loadRulesFor(this.records.value.values()));
    });
  }

  readonly say: ViewContext['say'] = (key, values) => this.context.say(key, values);

  show(change: Partial<View> = {}, focus = this.wanted): void {
    this.wanted = focus;
    this.view.set({ ...this.view.value, ...change });
  }

  takeFocus(): string | undefined {
    const { wanted } = this;
    this.wanted = undefined;
    return wanted;
  }

  /** A failure is told, with the offer to try again. */
  attempt(work: () => Promise<unknown>, { canRetry = true } = {}): void {
    const retry = (): void => {
      this.show({ notice: undefined });
      this.attempt(work);
    };
    work().catch((error: unknown) =>
      this.show({ notice: { tone: 'error', text: wordingOf(error), retry: canRetry ? retry : undefined } }),
    );
  }

  /** A change that is told of, and can be undone. */
  change(to: Records, notice: Omit<Notice, 'change'>): void {
    const from = this.records.value;
    this.records.set(to);
    this.show({ notice: { ...notice, change: { from, to } } });
  }
}
