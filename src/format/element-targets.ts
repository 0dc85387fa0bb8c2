// Apart from targets.ts, so that a visitor's checker does without the nodes.
import { ELEMENT_KINDS, FIELD_KINDS, kindsReadAs, type ElementKind } from './kinds/elements';
import type { TargetKind } from './kinds/slots';

/** The kinds of UI element that a reference of each kind may name. */
export const ELEMENT_TARGETS: Partial<Record<TargetKind, readonly ElementKind[]>> = {
  field: FIELD_KINDS,
  fileInput: kindsReadAs('fileInput'),
  element: ELEMENT_KINDS,
  inputField: ['inputFields'],
  button: ['buttons'],
  checkBox: ['checkBoxes'],
};
