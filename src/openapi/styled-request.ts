// The head of a request for any operation and any values.
import { asText } from '../json/values';
import { parametersOf, type Operation } from './description';
import { buildRequestHead, type BuiltRequest, type RequestInput } from './request';
import { inFormFor } from './send-as';
import { inlineValue, pairsOf, wholeQuery } from './styles';

export function buildStyledHead(operation: Operation, input: RequestInput): BuiltRequest {
  const forms = new Map(parametersOf(operation).map(({ name, definition }) => [name, definition['x-send-as']]));
  const parameters = new Map([...input.parameters].map(([name, value]) => [name, inFormFor(forms.get(name), value)]));
  return buildRequestHead(
    operation,
    { ...input, parameters },
    {
      inline: inlineValue,
      inQuery: (name, definition, value) =>
        asText(definition.in)?.toLowerCase() === 'querystring'
          ? [wholeQuery(definition, value)]
          : pairsOf(name, definition, value),
    },
  );
}
