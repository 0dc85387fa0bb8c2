import { notify } from '../state/notices';

/** `what` starts the sentence that reports it, as in "The command". */
export function copyText(text: string, what: string): void {
  // There is no clipboard at all on a host without HTTPS.
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => notify(`${what} is copied.`),
      () => notify(`${what} could not be copied: the browser does not allow it here.`, { tone: 'error' }),
    );
}
