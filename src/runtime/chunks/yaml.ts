import { parseYaml } from '../../openapi/parse-yaml';

(window._toolkit_chunks_ ??= {}).yaml = parseYaml;
