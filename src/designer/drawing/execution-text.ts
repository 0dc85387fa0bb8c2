import type { Execution } from '../../calls/execution';
import { capabilityOf, type LoadedService } from '../../format/load-page';
import type { Generate } from '../../format/types';
import { asText } from '../../json/values';

/** `GET /datasets/{id}` or `fn(a, b)`. Where the description or the module is not at hand, as much as the page says. */
export function executionText(service: LoadedService, call: Generate, execution: Execution): string {
  if (execution.kind === 'operation') return `${execution.operation.method.toUpperCase()} ${execution.operation.path}`;
  if (execution.kind === 'function')
    return `${execution.name}(${execution.wants?.map(({ name }) => name).join(', ') ?? '…'})`;
  const capabilityName = asText(call.bridgeCapability);
  const capability = capabilityOf(service, capabilityName);
  const [method, path] = [asText(capability?.operation?.method), asText(capability?.operation?.path)];
  if (method && path) return `${method.toUpperCase()} ${path}`;
  const name = asText(call.moduleFunction ?? capability?.functionName);
  return name ? `${name}(…)` : capabilityName || 'Does nothing yet';
}
