// What would go wrong only once a tool is registered with Dataverse, or a relay is set up.
import { descriptionOf } from '../calls/execution';
import { toolPlanOf, type PlannedCall, type ToolPlan } from '../calls/tool-plan';
import { toolServices } from '../calls/signed-urls';
import { capabilityOf } from '../format/load-page';
import { placeAt, type Place } from '../json/place';
import { keysOf } from '../json/values';
import type { Check, Reports } from './problem';

function checkCall(plan: ToolPlan, planned: PlannedCall, { error, warn }: Reports): void {
  const { service, capability, name, method, uses } = planned;
  const listed = placeAt(service.link as Place, 'dataverseTool', 'calls', capability);
  const first = plan.calls.find((other) => other.name === name) as PlannedCall;
  for (const { call, template, uncarried } of uses) {
    for (const parameter of uncarried)
      warn(
        call ? placeAt(call, 'parameters', parameter) : listed,
        'unsigned-value',
        `"${capability}" goes by a signed URL, which Dataverse makes when the tool opens, so it cannot carry "${parameter}". Use a fixed value or one that Dataverse gives, or leave this call out of the signed ones and let it use a key.`,
      );
    if (!uncarried.length && plan.scope === 'dataset' && template.includes('{file'))
      warn(
        call ?? listed,
        'unsigned-value',
        `"${capability}" is about one file, but this tool is opened on a dataset.`,
      );
    if (!uncarried.length && (template !== first.template || method !== first.method))
      error(
        first === planned ? (call ?? listed) : listed,
        'signed-twice',
        `The signed URL "${name}" is ${first.method} ${first.template}, so it cannot also be ${method} ${template}. Give this call a capability and a name of its own.`,
      );
  }
  if (capabilityOf(service, capability)?.paging)
    warn(listed, 'unsigned-value', `A signed URL cannot name a further page, so "${capability}" gets only its first.`);
}

export const adviseLinks: Check = (loaded, sources, reports) => {
  for (const { link, bridge } of loaded.services)
    if (link?.value.relay && bridge?.value.execute?.apiClientModuleUri)
      reports.warn(
        placeAt(link, 'relay'),
        'relay-unused',
        'This bridge is made of functions, which send their own requests. They do not go through the relay.',
      );
  const plan = toolPlanOf(loaded, sources);
  const link = toolServices(loaded)[0]?.link;
  if (!plan || !link) return;
  for (const call of plan.calls) checkCall(plan, call, reports);
  for (const service of toolServices(loaded))
    if (keysOf(service.link?.value.dataverseTool?.calls).length && !descriptionOf(sources, service))
      reports.warn(
        placeAt(service.link as Place, 'dataverseTool'),
        'tool-without-description',
        'The manifest can list these calls only if their API description is among the files of the project.',
      );
  if (plan.scope === 'file' && !plan.contentType)
    reports.warn(
      placeAt(link, 'dataverseTool', 'contentType'),
      'tool-without-type',
      'A tool for files is offered for one type of file. Without "contentType", that is tables (text/tab-separated-values).',
    );
};
