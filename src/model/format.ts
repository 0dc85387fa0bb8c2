// The one source of the format. `npm run schemas` writes schemas/ from it, so the comments here are the help that
// authors read in the inspector.

/**
 * One deployment of a process: its bridges, its presets and what is shown.
 * @title Process page
 */
export interface Page {
  /**
   * The heading of the page, and the name of its browser tab.
   * @title Title
   */
  title?: string;
  /**
   * A few words under the heading.
   * @title Description
   */
  description?: string;
  /**
   * The process that this page runs.
   * @title Process
   */
  process: ProcessSource;
  /**
   * A JavaScript module. Its functions win over those of the process and the bridges.
   * @title Page module
   */
  scriptUri?: string;
  /**
   * Put in front of every address that is not a full URL. With a leading / it starts at the domain.
   * @title Address prefix
   */
  local_prefix_path?: string;
  /**
   * Whether the page is drawn for you or bound to your own HTML.
   * @title View
   */
  view?: View;
  /**
   * What this page changes in the services of the process, by service name.
   * @title Service settings
   */
  services?: { [name: string]: PageService };
  /**
   * What this page changes in the common section of the process.
   * @title Common settings
   */
  common?: PageCommon;
  /**
   * The schema that this file follows. It is never fetched.
   * @title Schema address
   */
  schemaUri?: string;
  /**
   * Where this page is published. For information only.
   * @title Published address
   */
  uri?: string;
}

/**
 * A process, written here or kept in a file of its own.
 * @title Process
 * @exactlyOne uri | instance
 */
export interface ProcessSource {
  /**
   * The address of the file that holds the process.
   * @title Process file
   */
  uri?: string;
  /**
   * The process itself.
   * @title Inline process
   */
  instance?: Process;
  /**
   * A note for authors. Visitors never see it.
   * @title Comment
   */
  comment?: string;
}

export type ViewMode = 'build' | 'map';

/**
 * How the page gets its HTML.
 * @title View
 */
export interface View {
  /**
   * "build" draws the page for you, and is the default. "map" binds to elements of your own HTML by id.
   * @title Mode
   */
  type?: ViewMode;
  /**
   * Means the same as "type".
   * @title Mode (other spelling)
   */
  mode?: ViewMode;
}

/**
 * What one page changes in a service.
 * @title Service settings
 */
export interface PageService {
  /**
   * Replaces the service's title on this page.
   * @title Title
   */
  title?: string;
  /**
   * Replaces the service's description on this page.
   * @title Description
   */
  description?: string;
  /**
   * Replaces the service's bridge, server and keys on this page.
   * @title Connection
   */
  bridge?: Link;
  /**
   * Values for every activity here. They win over the process's.
   * @title Parameters
   */
  parameters?: { [name: string]: Parameter };
  /**
   * Activities that run when the page opens, after those that the process starts.
   * @title Run on load
   */
  autostart?: Autostart;
  /**
   * What is shown, hidden, preset and grouped on this page.
   * @title Display
   */
  ui?: Settings;
}

/**
 * What one page changes in the common section.
 * @title Common settings
 */
export interface PageCommon {
  /**
   * Replaces the section's description on this page.
   * @title Description
   */
  description?: string;
  /**
   * Values for every activity here. They win over the process's.
   * @title Parameters
   */
  parameters?: { [name: string]: Parameter };
  /**
   * Activities that run when the page opens, after those that the process starts.
   * @title Run on load
   */
  autostart?: Autostart;
  /**
   * What is shown, hidden, preset and grouped on this page.
   * @title Display
   */
  ui?: Settings;
}

export type Autostart = string | string[];

/**
 * What a page shows of a service.
 * @title Display
 */
export interface Settings {
  /**
   * Whether the service is shown. A hidden one still runs, with its defaults.
   * @title Show
   * @default true
   */
  display?: boolean;
  /**
   * The three parts of a service on the page.
   * @title Sections
   */
  sections?: Sections;
}

/**
 * The three parts of a service on the page.
 * @title Sections
 */
export interface Sections {
  /**
   * The fields and buttons.
   * @title Inputs
   */
  input?: InputSection;
  /**
   * The list of activities with their progress.
   * @title Status list
   */
  status?: Section;
  /**
   * Where results appear.
   * @title Output
   */
  output?: Section;
}

/**
 * A part of a service on the page.
 * @title Section
 */
export interface Section {
  /**
   * Whether this part is shown.
   * @title Show
   * @default true
   */
  display?: boolean;
}

/**
 * The fields and buttons of a service on the page.
 * @title Inputs
 */
export interface InputSection {
  /**
   * Whether the inputs are shown. Hidden ones keep their defaults.
   * @title Show
   * @default true
   */
  display?: boolean;
  /**
   * Presets for input fields, by name.
   * @title Input fields
   */
  inputFields?: { [name: string]: FieldSettings };
  /**
   * Settings for buttons, by name.
   * @title Buttons
   */
  buttons?: { [name: string]: ButtonSettings };
  /**
   * Presets for checkboxes, by name.
   * @title Checkboxes
   */
  checkBoxes?: { [name: string]: CheckBoxSettings };
  /**
   * Groups of elements, each under a title.
   * @title Blocks
   */
  blocks?: Block[];
}

/**
 * What one page changes in an input field.
 * @title Input field preset
 */
export interface FieldSettings {
  /**
   * Replaces the field's starting text on this page.
   * @title Starting text
   */
  default?: string;
  /**
   * Whether the field is shown. A hidden one keeps its starting text.
   * @title Show
   * @default true
   */
  display?: boolean;
}

/**
 * What one page changes in a button.
 * @title Button settings
 */
export interface ButtonSettings {
  /**
   * Whether the button is shown.
   * @title Show
   * @default true
   */
  display?: boolean;
}

/**
 * What one page changes in a checkbox.
 * @title Checkbox preset
 */
export interface CheckBoxSettings {
  /**
   * Replaces the checkbox's starting state on this page.
   * @title Starts ticked
   */
  default?: boolean;
  /**
   * Whether the checkbox is shown. A hidden one keeps its starting state.
   * @title Show
   * @default true
   */
  display?: boolean;
}

/**
 * Elements that stand together under a title.
 * @title Block
 */
export interface Block {
  /**
   * Tells this block from the others.
   * @title Name
   */
  name: string;
  /**
   * The heading of the block.
   * @title Title
   */
  title?: string;
  /**
   * A few words under the heading.
   * @title Description
   */
  description?: string;
  /**
   * The elements in the block, in the order shown.
   * @title Elements
   */
  items: string[];
}

/**
 * Services with their activities and inputs. It knows no particular repository.
 * @title Process
 */
export interface Process {
  /**
   * Letters, digits and _, starting with a small letter or _.
   * @title Name
   * @pattern ^[a-z_][a-zA-Z0-9_]*$
   */
  name: string;
  /**
   * The heading, where the page has none of its own.
   * @title Title
   */
  title?: string;
  /**
   * What the process is for.
   * @title Description
   */
  description?: string;
  /**
   * One for each repository or tool that the process talks to, by name.
   * @title Services
   * @minProperties 1
   */
  services: { [name: string]: Service };
  /**
   * Inputs and activities that belong to no one service.
   * @title Common section
   */
  common?: Common;
  /**
   * A JavaScript module with functions for the activities.
   * @title Process module
   */
  scriptUri?: string;
  /**
   * A note for authors. Visitors never see it.
   * @title Comment
   */
  comment?: string;
  /**
   * Where this process is published. For information only.
   * @title Published address
   */
  uri?: string;
}

/**
 * Inputs and activities that belong to no one service. Its buttons can reach every service.
 * @title Common section
 */
export interface Common {
  /**
   * A few words above the inputs.
   * @title Description
   */
  description?: string;
  /**
   * The fields and buttons that visitors use.
   * @title Inputs
   */
  ui?: Ui;
  /**
   * Values for every activity here that wants one of that name.
   * @title Shared parameters
   */
  parameters?: { [name: string]: Parameter };
  /**
   * The things that can be done here, by name.
   * @title Activities
   */
  activities?: { [name: string]: Activity };
  /**
   * Lists of activities that run one after another, by name.
   * @title Sequences
   */
  sequences?: { [name: string]: Sequence };
  /**
   * Activities that run by themselves when the page opens, in this order.
   * @title Run on load
   */
  autostart?: Autostart;
}

/**
 * One repository or tool, with the inputs and activities that use it.
 * @title Service
 */
export interface Service extends Common {
  /**
   * The heading of this service on the page.
   * @title Title
   */
  title?: string;
  /**
   * The bridge, server and keys. Needed only where an activity uses a capability.
   * @title Connection
   */
  bridge?: Link;
}

/**
 * Activities that run one after another.
 * @title Sequence
 */
export interface Sequence {
  /**
   * What the sequence is called.
   * @title Title
   */
  title?: string;
  /**
   * The activities, in the order they run.
   * @title Steps
   */
  activities?: string[];
}

/**
 * Ties a service to a bridge, a server and keys.
 * @title Connection
 */
export interface Link {
  /**
   * The bridge that gives this service its capabilities.
   * @title Bridge
   */
  source: BridgeSource;
  /**
   * Replaces the servers of the API description. Read anew for each call.
   * @title Server
   */
  server?: Value;
  /**
   * A key for each security scheme of the API description. Basic authentication takes user:password.
   * @title Keys
   */
  authorization?: { [name: string]: Value };
}

/**
 * A bridge, written here or kept in a file of its own.
 * @title Bridge
 * @exactlyOne uri | instance
 */
export interface BridgeSource {
  /**
   * The address of the file that holds the bridge.
   * @title Bridge file
   */
  uri?: string;
  /**
   * The bridge itself.
   * @title Inline bridge
   */
  instance?: Bridge;
}

export type Value = string | ValueSource;

/**
 * Where a server address or a key comes from.
 * @title Value
 * @exactlyOne constant | field | queryParam
 */
export interface ValueSource {
  /**
   * Text that is published with the page, so never a real key.
   * @title Fixed value
   */
  constant?: string;
  /**
   * The field that the visitor types it into.
   * @title Field
   */
  field?: string;
  /**
   * A parameter in the page's address.
   * @title Query parameter
   */
  queryParam?: string;
}

/**
 * Maps capability names to the operations of an API, or to functions.
 * @title Bridge
 */
export interface Bridge {
  /**
   * An API description, or a module that makes the calls itself.
   * @title Works through
   */
  execute: Execute;
  /**
   * What the bridge can do. A name is one of the shared names, or starts with _.
   * @title Capabilities
   * @propertyNames {"anyOf": [{"pattern": "^_"}, {"enum": ["read_dataset", "read_dataset_metadata", "create_dataset",
   * "delete_dataset", "list_datasets", "publish_dataset",
   * "download_dataset_metadata", "update_dataset_metadata", "read_dataset_file",
   * "write_dataset_file", "delete_dataset_file", "list_dataset_files",
   * "download_dataset_file", "copy_dataset_files", "create_dataset_share_url",
   * "get_dataset_share_url", "delete_dataset_share_url", "create_dataset_shareUrl",
   * "delete_dataset_shareUrl"]}]}
   */
  capabilities: { [name: string]: Capability };
  /**
   * A JavaScript module with functions for the capabilities.
   * @title Support module
   */
  supportModuleUri?: string;
  /**
   * Where the message is in the server's error replies, such as error.text.
   * @title Error message path
   */
  errorMessagePath?: string;
  /**
   * Where this bridge is published. For information only.
   * @title Published address
   */
  uri?: string;
}

/**
 * An API description, or a module that makes the calls itself.
 * @title Works through
 * @exactlyOne openapiSchemaUri | apiClientModuleUri
 */
export interface Execute {
  /**
   * The address of an OpenAPI 3 or Swagger 2 file, in JSON or YAML.
   * @title API description
   */
  openapiSchemaUri?: string;
  /**
   * The address of a JavaScript module with a function for each capability.
   * @title Client module
   */
  apiClientModuleUri?: string;
}

/**
 * One thing that a bridge can do.
 * @title Capability
 * @atLeastOne operation | functionName
 */
export interface Capability {
  /**
   * An operation of the API description. It wins over a function.
   * @title Operation
   */
  operation?: OperationPointer;
  /**
   * A function of the client or support module. The request body is its last argument.
   * @title Function
   */
  functionName?: string;
  /**
   * A function that is given the result and returns what to use instead.
   * @title Reshape the result with
   */
  postProcess?: string;
}

/**
 * Finds an operation by its id, or by path and method.
 * @title Operation
 * @atLeastOne operationId | path + method
 */
export interface OperationPointer {
  /**
   * The id that the API description gives the operation.
   * @title Operation id
   */
  operationId?: string;
  /**
   * The path as the API description writes it, such as /datasets/{id}.
   * @title Path
   */
  path?: string;
  /**
   * The HTTP method, such as get or post.
   * @title Method
   */
  method?: string;
}

/**
 * One step: it calls a capability or a function, or runs another activity.
 * @title Activity
 * @exactlyOne bridgeCapability | moduleFunction | serviceName + activityName
 */
export interface Activity {
  /**
   * What visitors see in the status list.
   * @title Title
   */
  title: string;
  /**
   * A capability of the service's bridge.
   * @title Capability
   */
  bridgeCapability?: string;
  /**
   * A function of the page, process or support module.
   * @title Function
   */
  moduleFunction?: string;
  /**
   * The service of the activity to run.
   * @title Service
   */
  serviceName?: string;
  /**
   * The activity to run, with all of its sub-activities.
   * @title Activity
   */
  activityName?: string;
  /**
   * Where each value that the call wants comes from.
   * @title Parameters
   */
  parameters?: { [name: string]: Parameter };
  /**
   * "data" is the whole body. Any other name is one property or part, and in JSON may be a path.
   * @title Request body
   */
  requestBody?: { [name: string]: Parameter };
  /**
   * How the result and the progress are shown.
   * @title Result on the page
   */
  ui?: ActivityUi;
  /**
   * Keeps the result for later activities.
   * @title Store the result
   */
  storeResult?: StoreTarget;
  /**
   * Steps that run after this one, by name.
   * @title Sub-activities
   */
  subActivities?: { [name: string]: Activity };
  /**
   * Activities that have to be completed before this one can run.
   * @title Must have run first
   */
  requiredActivities?: Requirement[];
  /**
   * Skips the activity unless a condition holds.
   * @title Only when
   */
  when?: Condition;
  /**
   * A list. The activity and its sub-activities run once for each item.
   * @title For each item of
   */
  forEach?: Parameter;
  /**
   * A function that may change the parameters, or cancel the activity.
   * @title Prepare parameters with
   */
  preProcess?: string;
  /**
   * Among sub-activities the lowest runs first, and those without run last.
   * @title Priority
   * @asType integer
   */
  priority?: number;
  /**
   * Replaces the call by a fixed result.
   * @title Debugging
   */
  debug?: Debug;
  /**
   * A note for authors. Visitors never see it.
   * @title Comment
   */
  comment?: string;
}

/**
 * An activity that has to be completed first.
 * @title Required activity
 */
export interface Requirement {
  /**
   * The activity that has to be completed.
   * @title Activity
   */
  activityName: string;
  /**
   * Its service, where that is another one.
   * @title Service
   */
  serviceName?: string;
  /**
   * What visitors are told when it has not been completed.
   * @title Message
   */
  errorMessage?: string;
}

export type StoreContext = 'service' | 'process' | 'activity';

/**
 * Where a result is kept.
 * @title Store the result
 */
export interface StoreTarget {
  /**
   * The name to keep it under, without dots.
   * @title Name
   * @pattern ^[^.]*$
   */
  key: string;
  /**
   * "service" is this service, "process" all services, and "activity" one run alone.
   * @title Shared within
   * @default "service"
   */
  context?: StoreContext;
}

/**
 * A result that an earlier activity kept.
 * @title Stored value
 */
export interface StoreSource {
  /**
   * The name it is kept under. A path such as record.files[0] picks a part of it.
   * @title Name
   */
  key: string;
  /**
   * "service" is this service, "process" all services, and "activity" one run alone.
   * @title Shared within
   * @default "service"
   */
  context?: StoreContext;
  /**
   * The value to use while there is none.
   * @title If nothing is stored
   */
  default?: unknown;
}

/**
 * A test that decides whether an activity runs.
 * @title Only when
 */
export interface Condition {
  /**
   * The value to test.
   * @title Value
   */
  value: Parameter;
  /**
   * What the value has to be. Without it, any value passes that is not empty, zero or false.
   * @title Equals
   */
  equals?: unknown;
  /**
   * Runs the activity when the test fails instead.
   * @title Reverse the test
   */
  not?: boolean;
}

/**
 * Replaces a call by a fixed result.
 * @title Debugging
 */
export interface Debug {
  /**
   * When off, nothing is called and the fixed result is used.
   * @title Really execute
   * @default true
   */
  execute?: boolean;
  /**
   * The result to use while the call is switched off.
   * @title Fixed result
   */
  resultData?: unknown;
}

/**
 * How an activity's result and progress are shown.
 * @title Result on the page
 */
export interface ActivityUi {
  /**
   * Shows the result in the output section, without code.
   * @title Result view
   */
  resultView?: ResultView;
  /**
   * The result is HTML and replaces the output. In map mode, text names the id of the element to fill.
   * @title Show as HTML
   */
  resultAsOutputHtml?: boolean | string;
  /**
   * The result describes more fields and buttons. "pre" puts them before the others.
   * @title Add as inputs
   */
  resultAsDynamicUI?: boolean | '' | 'pre';
  /**
   * The result is HTML and is added at the start or the end of the inputs.
   * @title Add HTML to the inputs
   */
  resultsAsOpenInput?: boolean | 'start' | 'end';
  /**
   * Whether the activity appears in the status list.
   * @title List in the status
   * @default true
   */
  includeInStatus?: boolean;
  /**
   * Says so when the activity is done. On by default, except for sub-activities.
   * @title Announce completion
   */
  alert?: boolean;
}

/**
 * Shows a result without code.
 * @title Result view
 */
export interface ResultView {
  /**
   * A table, labelled values, JSON, or a link to download it.
   * @title Show as
   */
  type: 'table' | 'details' | 'json' | 'download';
  /**
   * A path such as data.items. Without it the whole result is shown.
   * @title Part of the result
   */
  path?: string;
  /**
   * What to show of each item. Without any, they come from the data.
   * @title Columns
   */
  columns?: Column[];
  /**
   * The name of the download.
   * @title File name
   */
  fileName?: string;
}

/**
 * One column of a table, or one labelled value.
 * @title Column
 */
export interface Column {
  /**
   * The heading.
   * @title Label
   */
  label?: string;
  /**
   * Where the value is in each item, such as titles[0].title.
   * @title Path
   */
  path?: string;
}

/**
 * Where one value comes from.
 * @title Parameter
 * @exactlyOne field | constant | queryParam | parent | previous | store | fileInput | generate | item
 */
export interface Parameter {
  /**
   * A field, select, checkbox or form of this service.
   * @title Field
   */
  field?: string;
  /**
   * The field is made by an activity, so it need not exist at the start.
   * @title Added while the page runs
   */
  dynamic?: boolean;
  /**
   * Used as written.
   * @title Fixed value
   */
  constant?: unknown;
  /**
   * A query parameter that replaces the fixed value when it is present.
   * @title Unless the address has
   */
  fromQueryParam?: string;
  /**
   * A parameter in the page's address.
   * @title Query parameter
   */
  queryParam?: string;
  /**
   * The result of the activity that this one belongs to.
   * @title Result of the parent
   */
  parent?: boolean;
  /**
   * The result of the last sibling that ran.
   * @title Result of the previous step
   */
  previous?: boolean;
  /**
   * A result that an earlier activity kept.
   * @title Stored value
   */
  store?: StoreSource;
  /**
   * The file that the visitor chose.
   * @title File input
   */
  fileInput?: string;
  /**
   * A call that makes the value each time it is needed.
   * @title Generated
   */
  generate?: Generate;
  /**
   * The current item of the nearest "For each".
   * @title Current item
   */
  item?: boolean;
  /**
   * Picks a nested value, such as data.items[0].id.
   * @title Part of the value
   */
  path?: string;
  /**
   * Turns text into this type, and fails where it cannot.
   * @title Convert to
   */
  type?: 'string' | 'number' | 'boolean';
  /**
   * A note for authors. Visitors never see it.
   * @title Comment
   */
  comment?: string;
}

/**
 * A call that makes a value.
 * @title Generated
 * @exactlyOne bridgeCapability | moduleFunction
 */
export interface Generate {
  /**
   * A capability of the service's bridge.
   * @title Capability
   */
  bridgeCapability?: string;
  /**
   * A function of the page, process or support module.
   * @title Function
   */
  moduleFunction?: string;
  /**
   * Where each value that the call wants comes from.
   * @title Parameters
   */
  parameters?: { [name: string]: Parameter };
}

/**
 * The fields and buttons that visitors use.
 * @title Inputs
 */
export interface Ui {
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
   * Buttons that start activities, by name.
   * @title Buttons
   */
  buttons?: { [name: string]: Button };
}

/**
 * A box to type text into.
 * @title Input field
 */
export interface InputField {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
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
   * When the page's address has this parameter, it fills the field and locks it.
   * @title Fill from query parameter
   */
  fromQueryParam?: string;
  /**
   * What happens when a key is pressed in the field.
   * @title Actions
   */
  inputActions?: InputActions;
}

/**
 * What happens when a key is pressed in a field.
 * @title Actions
 */
export interface InputActions {
  /**
   * The activity that Enter starts.
   * @title On Enter, run
   */
  autoAction?: string;
}

/**
 * Starts an activity or a sequence.
 * @title Button
 * @never triggerActivity + triggerSequence
 */
export interface Button {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * The activity that a click starts.
   * @title Runs activity
   */
  triggerActivity?: string;
  /**
   * The sequence that a click starts.
   * @title Runs sequence
   */
  triggerSequence?: string;
  /**
   * The service of that activity or sequence, where it is another one.
   * @title In service
   */
  activityService?: string;
}

/**
 * A box to tick.
 * @title Checkbox
 */
export interface CheckBox {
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
}

/**
 * A list to choose one option from.
 * @title Select
 */
export interface Select {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * What can be chosen.
   * @title Options
   */
  options?: Option[];
  /**
   * The value of the option that is chosen when the page opens.
   * @title Starts with
   */
  default?: string;
}

/**
 * One choice in a select.
 * @title Option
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
 */
export interface FileInput {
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
   * Activities get the file itself, with its name. Best for uploads.
   * @title Pass on as a file
   */
  keepAsFile?: boolean;
  /**
   * Activities get the bytes instead of text.
   * @title Pass on as bytes
   */
  binary?: boolean;
  /**
   * Reads the file at once, instead of when an activity needs it.
   * @title Read when chosen
   */
  readImmediately?: boolean;
}

/**
 * A form drawn from a JSON Schema. Its value is one object.
 * @title Form
 * @exactlyOne schema | schemaUri
 */
export interface Form {
  /**
   * What visitors read. Without one, the name is shown.
   * @title Label
   */
  label?: string;
  /**
   * The address of a JSON Schema.
   * @title Schema file
   */
  schemaUri?: string;
  /**
   * The JSON Schema itself.
   * @title Inline schema
   */
  schema?: { [keyword: string]: unknown };
}
