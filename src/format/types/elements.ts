import type { Condition, Parameter, Text } from './parameter';
/**
 * The fields and buttons that visitors use.
 * @title Inputs
 */
export interface Ui {
  /**
   * Words among the fields, by name.
   * @title Texts
   */
  texts?: { [name: string]: TextElement };
  /**
   * Boxes to type text into, by name.
   * @title Input fields
   */
  inputFields?: { [name: string]: InputField };
  /**
   * Lists to choose one option from, by name.
   * @title Selects
   */
  selects?: { [name: string]: Select };
  /**
   * Boxes to tick, by name.
   * @title Checkboxes
   */
  checkBoxes?: { [name: string]: CheckBox };
  /**
   * Places to choose a file, by name.
   * @title File inputs
   */
  fileInputs?: { [name: string]: FileInput };
  /**
   * Forms drawn from JSON Schemas, by name.
   * @title Forms
   */
  forms?: { [name: string]: Form };
  /**
   * Collections of linked records, by name.
   * @title Collections
   */
  collections?: { [name: string]: Collection };
  /**
   * Buttons that start activities, by name.
   * @title Buttons
   */
  buttons?: { [name: string]: Button };
}

/** What every element can have. */
export interface ElementBase {
  /**
   * A hint under the element, in Markdown. A link is written [words](https://example.org).
   * @title Help
   * @widget lines
   * @order 1
   */
  help?: string;
  /**
   * While this does not hold, the element is hidden, is not required and gives nothing.
   * @title Show only when
   * @group When it shows
   * @none Always
   * @order 1
   */
  showWhen?: Condition;
}

/**
 * A box to type text into.
 * @title Input field
 * @groups Checks (folded) | Suggestions (folded) | When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface InputField extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * What visitors have to enter. Anything else is marked.
   * @title Takes
   * @default "text"
   * @choices text: Any text | number: A number | date: A date | email: An e-mail address | url: A web address
   */
  type?: 'text' | 'number' | 'date' | 'email' | 'url';
  /**
   * What the field holds when the page opens.
   * @title Starting text
   */
  default?: string;
  /**
   * An activity that reads the field stops while it is empty.
   * @title Required
   */
  required?: boolean;
  /**
   * Hides what is typed. Use it for keys and passwords.
   * @title Secret
   */
  secret?: boolean;
  /**
   * Makes the box tall, for longer text.
   * @title Several lines
   */
  textArea?: boolean;
  /**
   * Shown faintly while the field is empty.
   * @title Example
   * @group More
   */
  placeholder?: string;
  /**
   * A regular expression that the whole text has to match.
   * @title Pattern
   * @group Checks
   * @order 1
   */
  pattern?: string;
  /**
   * What visitors are told when it does not.
   * @title Message for the pattern
   * @group Checks
   * @shownWith pattern
   * @order 1
   */
  patternMessage?: string;
  /**
   * The smallest number, or the earliest date, such as 2020-01-31.
   * @title At least
   * @group Checks
   * @widget limit
   * @shownWith type number date
   */
  min?: number | string;
  /**
   * The largest number, or the latest date.
   * @title At most
   * @group Checks
   * @widget limit
   * @shownWith type number date
   */
  max?: number | string;
  /**
   * A list whose entries are suggested as visitors type.
   * @title Suggestions from
   * @group Suggestions
   * @none No suggestions
   */
  optionsFrom?: OptionsSource;
  /**
   * A name in the page's address. Where the address has it, its value fills the field and locks it.
   * @title Fill from the address
   * @group More
   */
  fromQueryParam?: string;
  /**
   * What happens when a key is pressed in the field.
   * @title On Enter, run
   * @widget inline
   */
  inputActions?: InputActions;
  /**
   * While it is blank it gives nothing, and not an empty text, so a request goes without it.
   * @title Leave out if left alone
   * @group More
   */
  optional?: boolean;
}

/**
 * What happens when a key is pressed in a field.
 * @title Actions
 */
export interface InputActions {
  /**
   * The activity that Enter starts.
   * @title On Enter, run
   * @widget activity
   * @none Nothing
   */
  autoAction?: string;
}

/**
 * Starts an activity or a sequence.
 * @title Button
 * @never triggerActivity + triggerSequence
 * @groups When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface Button extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * The activity or sequence that a click starts.
   * @title Runs
   * @widget trigger
   */
  triggerActivity?: string;
  /**
   * The sequence that a click starts.
   * @title Runs sequence
   * @widget none
   */
  triggerSequence?: string;
  /**
   * The service of that activity or sequence, where it is another one.
   * @title In service
   * @widget none
   */
  activityService?: string;
  /**
   * Draws it in outline, so that the main button beside it stands out.
   * @title Secondary button
   */
  secondary?: boolean;
}

/**
 * A box to tick.
 * @title Checkbox
 * @groups When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface CheckBox extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * Whether it is ticked when the page opens.
   * @title Starts ticked
   */
  default?: boolean;
  /**
   * An activity that reads the box stops until it is ticked.
   * @title Required
   */
  required?: boolean;
}

/**
 * A list to choose one option from.
 * @title Select
 * @groups Options | When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface Select extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * What can be chosen.
   * @title Options
   * @group Options
   * @order 1
   * @shownFor ownOptions
   */
  options?: Option[];
  /**
   * The value of the option that is chosen when the page opens.
   * @title Starts with
   * @widget option
   */
  default?: string;
  /**
   * A list whose entries are the options.
   * @title Options from
   * @group Options
   * @none The list below
   */
  optionsFrom?: OptionsSource;
  /**
   * An activity that reads the select stops while nothing is chosen.
   * @title Required
   */
  required?: boolean;
  /**
   * Shows checkboxes, and gives a list.
   * @title Several choices
   */
  multiple?: boolean;
  /**
   * A drop-down list, or radio buttons.
   * @title Shown as
   * @default "list"
   * @choices list: A drop-down list | radio: Radio buttons
   */
  style?: 'list' | 'radio';
  /**
   * While nothing is chosen it gives nothing, so a request goes without it.
   * @title Leave out if left alone
   * @group More
   */
  optional?: boolean;
}

/**
 * One choice in a select.
 * @title Option
 * @start {"label": "Option {n}", "value": "option_{n}"}
 */
export interface Option {
  /**
   * What visitors read.
   * @title Label
   */
  label: string;
  /**
   * What activities receive.
   * @title Value
   */
  value: string;
}

/**
 * A place to choose a file. Activities get its text, unless told otherwise.
 * @title File input
 * @groups When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface FileInput extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * Endings or media types to offer, such as .csv,text/plain.
   * @title File types
   */
  accept?: string;
  /**
   * Visitors can add several files, and activities get a list.
   * @title Several files
   */
  multiple?: boolean;
  /**
   * Activities get the rows of a CSV, TSV or Excel file, by column heading.
   * @title Read as
   * @widget readAs
   * @none A file
   * @choices table: A sheet with rows (CSV, Excel)
   */
  readAs?: 'table';
  /**
   * Activities get the file itself, with its name. Best for uploads.
   * @title Pass on as a file
   */
  keepAsFile?: boolean;
  /**
   * Activities get the bytes instead of text.
   * @title Pass on as bytes
   * @group More
   */
  binary?: boolean;
  /**
   * Reads the file at once, instead of when an activity needs it.
   * @title Read when chosen
   * @group More
   */
  readImmediately?: boolean;
  /**
   * Without a file it gives nothing, and the activity goes on.
   * @title Leave out if left alone
   * @group More
   */
  optional?: boolean;
}

/**
 * A form drawn from a JSON Schema. Its value is one object.
 * @title Form
 * @exactlyOne schema | schemaUri
 * @groups Questions | When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface Form extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * The address of a JSON Schema.
   * @title Schema file
   * @group Questions
   * @widget questions
   */
  schemaUri?: string;
  /**
   * The JSON Schema itself.
   * @title Inline schema
   * @widget none
   */
  schema?: { [keyword: string]: unknown };
  /**
   * While nothing is entered it gives nothing, and its required fields are not asked for.
   * @title Leave out if left alone
   * @group More
   */
  optional?: boolean;
}

/**
 * Linked records of a metadata model, which visitors make, load and download. Activities get one JSON-LD file.
 * @title Collection
 * @groups When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface Collection extends ElementBase {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * The address of the model's index, as "Add as a collection" writes it.
   * @title Model file
   * @widget address model
   */
  modelUri: string;
  /**
   * The types that are offered first, by name or IRI.
   * @title Main types
   * @widget modelTypes
   */
  types?: string[];
  /**
   * An activity that reads the collection stops while a record is incomplete. Otherwise the visitor is asked.
   * @title Every record has to be complete
   */
  onlyComplete?: boolean;
  /**
   * What the file is called, for activities and as a download.
   * @title File name
   * @default "collection.jsonld"
   * @group More
   */
  fileName?: string;
  /**
   * Without a record it gives nothing, and the activity goes on.
   * @title Leave out if left alone
   * @group More
   */
  optional?: boolean;
}

/**
 * A list whose entries can be chosen.
 * @title Options from
 */
export interface OptionsSource {
  /**
   * Read when the page opens, and again when what it reads changes. It may not write.
   * @title List
   * @widget value list
   */
  list: Parameter;
  /**
   * The part that visitors read. Without it, the entry itself.
   * @title Visitors read
   * @widget path option
   * @none The entry itself
   */
  label?: string;
  /**
   * The part that activities receive. Without it, the entry itself.
   * @title Activities get
   * @widget path option
   * @none The entry itself
   */
  value?: string;
}

/**
 * Words among the fields. They follow the fields and stored values that they read.
 * @title Text
 * @groups When it shows (folded) | On this page only (folded) | More (shut)
 */
export interface TextElement extends ElementBase {
  /**
   * What visitors read, in Markdown.
   * @title Text
   * @widget text markdown
   */
  text: Text;
}
