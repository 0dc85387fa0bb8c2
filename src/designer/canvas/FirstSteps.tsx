import { Box, Import, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { addService } from '../../edits/add';
import { openChooser } from '../chooser/chooser';
import { readyBridgeItems } from '../gallery/ready-bridges';
import { placeItem } from '../gestures/place-item';
import { openImport } from '../import-api/open-import';
import { edit } from '../state/edit';
import { usePage, useProject } from '../state/project';
import { Button } from '../ui/Button';

function chooseReadyService({ x, bottom }: DOMRect): void {
  const choices = readyBridgeItems().map((item) => ({ ...item, run: () => placeItem(item) }));
  openChooser('Which repository?', { x, y: bottom }, choices);
}

/** What an empty page says. It lets drops through to the canvas beneath. */
export function FirstSteps(): ReactNode {
  const page = usePage();
  const isLoading = useProject(({ id }) => !id);
  if (isLoading) return null;
  if (!page?.process) {
    return (
      <div className="first-steps">
        <h2>Nothing to draw</h2>
        <p className="muted">
          {page
            ? 'The process of this page cannot be read. Problems, below, says why.'
            : 'This project has no page that can be read.'}
        </p>
      </div>
    );
  }
  return (
    <div className="first-steps">
      <h2>Start with the API that your page talks to</h2>
      <ol>
        <li>
          <strong>Import its description</strong> and tick the operations that you need. Without one, the address of a
          search will do.
        </li>
        <li>
          <strong>Have activities made</strong> of them as you import, or drag them from the palette yourself.
        </li>
        <li>
          <strong>Try the page</strong> in the preview, wire up more, and export it.
        </li>
      </ol>
      <div className="row">
        <Button variant="primary" icon={Import} onClick={() => openImport()}>
          Choose a description
        </Button>
        <Button
          icon={Library}
          onClick={({ currentTarget }) => chooseReadyService(currentTarget.getBoundingClientRect())}
        >
          Pick a known repository
        </Button>
        <Button icon={Box} onClick={() => edit('Add a service', (current) => addService(current))}>
          Add an empty service
        </Button>
      </div>
    </div>
  );
}
