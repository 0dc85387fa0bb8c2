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
  /**
   * The only servers that a link or a visitor may choose, such as https://data.example.org. Visitors are not asked
   * about these, and any other is refused.
   * @title Allowed servers
   */
  allowedServers?: string[];
  /**
   * A path on the page's own site that stands for the server, such as /relay/repository. It is for servers that do not
   * allow calls from other sites. The bundle holds the lines for your web server.
   * @title Relay
   */
  relay?: string;
  /**
   * Dataverse opens the page on a dataset or a file, and lets it make the listed calls without a key.
   * @title Dataverse external tool
   */
  dataverseTool?: DataverseTool;
}

/**
 * Makes the page an external tool of Dataverse. The bundle holds the manifest to register.
 * @title Dataverse external tool
 */
export interface DataverseTool {
  /**
   * The capabilities that go by a signed URL, each with its name in the manifest.
   * @title Signed calls
   */
  calls: { [capability: string]: string };
  /**
   * What Dataverse offers the tool on. Without it, a file if the page reads a file's id, and otherwise a dataset.
   * @title Opened on
   * @none What the page reads
   * @choices dataset: A dataset | file: A file
   */
  scope?: 'dataset' | 'file';
  /**
   * The type of file that it is offered for, such as text/csv.
   * @title Type of file
   */
  contentType?: string;
  /**
   * Where Dataverse lists it. Without it, a tool that writes is for configuring, and any other for exploring.
   * @title Listed under
   * @none What its calls suggest
   * @choices explore: Explore, for all visitors | configure: Configure, for those who may edit |
   * preview: A file's preview | query: Ask about a file
   */
  type?: 'explore' | 'configure' | 'preview' | 'query';
  /**
   * How long after opening the tool its signed URLs work.
   * @title Minutes of use
   * @asType integer
   * @minimum 1
   * @default 60
   */
  minutes?: number;
}

/**
 * A bridge, written here or kept in a file of its own.
 * @title Bridge
 * @exactlyOne uri | instance | source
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
  /**
   * The same as instance.
   * @title Inline bridge
   * @widget none
   */
  source?: Bridge;
}

export type Value = string | ValueSource;

/**
 * Where a server address or a key comes from.
 * @title Value
 * @exactlyOne constant | field | queryParam | signIn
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
   * @widget element key
   */
  field?: string;
  /**
   * A parameter in the page's address.
   * @title Name in the address
   */
  queryParam?: string;
  /**
   * A name in the page's address. Where the address has it, its value replaces the fixed one, or fills and locks the field.
   * @title Address may replace it
   */
  fromQueryParam?: string;
  /**
   * In place of a key, visitors sign in with OAuth or OpenID Connect.
   * @title Sign-in
   */
  signIn?: SignIn;
}

/**
 * Draws Sign in and Sign out. Without an issuer or addresses, those of the API description's security scheme are used.
 * @title Sign-in
 */
export interface SignIn {
  /**
   * What the provider calls your page once you have registered it there, as a public client. It is no secret.
   * @title Client ID
   */
  clientId: string;
  /**
   * The address of an OpenID Connect provider, such as https://gitlab.com. It tells the other addresses itself.
   * @title Issuer
   */
  issuer?: string;
  /**
   * Where visitors sign in, for a provider without an issuer.
   * @title Authorization address
   */
  authorizationUrl?: string;
  /**
   * Where the page gets its token, for a provider without an issuer.
   * @title Token address
   */
  tokenUrl?: string;
  /**
   * What visitors allow the page to do, in the provider's words. As text, they are separated by spaces.
   * @title Scopes
   */
  scopes?: string[] | string;
  /**
   * Tells visitors which account is meant, such as "Your university account".
   * @title Label
   */
  label?: string;
  /**
   * The implicit flow is only for services that offer nothing else.
   * @title Flow
   * @default "code"
   * @choices code: Code with PKCE | implicit: Implicit
   */
  flow?: 'code' | 'implicit';
}

/**
 * Maps capability names to the operations of an API, or to functions.
 * @title Bridge
 */
export interface Bridge {
  /**
   * An API description, or a module that makes the calls itself.
   * @title Works through
   * @widget execute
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
   * @widget capabilities
   * @order 1
   */
  capabilities: { [name: string]: Capability };
  /**
   * A JavaScript module with functions for the capabilities.
   * @title Support module
   * @widget address module
   */
  supportModuleUri?: string;
  /**
   * Where the message is in the server's error replies, such as error.text.
   * @title Message in an error
   * @widget path error
   * @none Found by itself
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
   * @widget address description
   */
  openapiSchemaUri?: string;
  /**
   * The address of a JavaScript module with a function for each capability.
   * @title Client module
   * @widget address module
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
   * @title Calls
   * @widget operation
   */
  operation?: OperationPointer;
  /**
   * A function of the client or support module. The request body is its last argument.
   * @title Function
   * @widget none
   */
  functionName?: string;
  /**
   * A function that is given the result and returns what to use instead.
   * @title Reshape the result with
   * @widget function hook
   */
  postProcess?: string;
  /**
   * A file keeps the reply's bytes as they are. A table is CSV, TSV or NDJSON, read as rows.
   * @title Read the reply as
   * @none Its type says
   * @choices file: A file | text: Text | table: A table
   */
  replyAs?: 'file' | 'text' | 'table';
  /**
   * How the API hands out a long list in pages. It holds for every activity that uses this capability.
   * @title Next page by
   * @none No pages
   */
  paging?: Paging;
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
 * How the API hands out a long list in pages.
 * @title Paging
 */
export interface Paging {
  /**
   * A page number, the number of items so far, a marker from the reply, an address in the reply, or the reply's Link
   * header.
   * @title The next page is found by
   * @widget pagingWay
   * @choices page: A page number | offset: The number of items so far | cursor: A marker in the reply |
   * url: An address in the reply | linkHeader: The reply's Link header
   */
  by: 'page' | 'offset' | 'cursor' | 'url' | 'linkHeader';
  /**
   * Where the list is in the reply. Without it, the reply itself.
   * @title The list
   * @widget path reply list
   * @none The whole reply
   */
  items?: string;
  /**
   * Where the number of all items is in the reply.
   * @title The total
   * @widget path reply
   * @none Not given
   */
  total?: string;
  /**
   * The parameter that takes the page number, the offset or the marker.
   * @title Sent as
   * @widget pagingParameter
   * @shownWith by page offset cursor
   */
  parameter?: string;
  /**
   * The number of the first page, usually 1, or the first marker.
   * @title Starts at
   * @shownWith by page cursor
   */
  first?: number | string;
  /**
   * Where the marker or the address of the next page is in the reply.
   * @title The next page
   * @widget path reply
   * @none Not picked yet
   * @shownWith by cursor url
   */
  next?: string;
}
