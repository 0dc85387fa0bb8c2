// Marks the results that a failed run has left standing, so that nobody takes them for its answer.
import type { Message } from '../../engine/state';
import type { LoadedService } from '../../format/load-page';
import { areaId } from '../../format/node-ids';
import type { ViewContext } from '../drawing/context';
import { addStyles } from '../drawing/dom';
import styles from './earlier-results.css?inline';

/** The mark lasts as long as the message. It is a label and no text, since it is no part of a result. */
export function markEarlierResults(context: ViewContext, service: LoadedService, message: Message): void {
  const { outputs, stateOf } = context.page;
  const { messages } = stateOf(service);
  const { identity, origin } = message.failed ?? {};
  const area = document.getElementById(origin?.area ?? areaId(service, 'output'));
  if (!area || !messages.value.includes(message)) return;
  addStyles(styles);
  const boxes = (): HTMLElement[] => [...area.querySelectorAll<HTMLElement>(':scope > .pp-result')];

  function mark(): void {
    const results = outputs.value.filter((output) => output.result && output.area === area?.id);
    for (const [index, box] of boxes().entries()) {
      const output = results[index];
      // The table whose button has failed is as true as before.
      const isEarlier = output && output.run !== identity && output.depth > (origin?.depth ?? -1);
      if (isEarlier) box.dataset.earlier = context.say('Earlier result');
    }
  }
  // Another language draws them anew.
  const redrawing = new MutationObserver(mark);
  redrawing.observe(area, { childList: true });
  const stop = messages.watch((now) => {
    if (now.includes(message)) return;
    stop();
    redrawing.disconnect();
    for (const box of boxes()) delete box.dataset.earlier;
  });
  mark();
}
