import { useSyncExternalStore, type ReactNode } from 'react';
import { DragGhost } from '../drag/DragGhost';
import { Inspector } from '../inspector/Inspector';
import { Preview } from '../preview/Preview';
import { closeDialog, useDialog } from '../state/dialog';
import { notify } from '../state/notices';
import { BottomPane } from './BottomPane';
import { CentrePane } from './CentrePane';
import { Checklist } from './Checklist';
import { FoldingPanel } from './FoldingPanel';
import { Guarded } from './Guarded';
import { LeftPane } from './LeftPane';
import { Notices } from './Notices';
import { TopBar } from './TopBar';
import './shell.css';

const PANE_HEADER_PX = 38;
const narrow = matchMedia('(width < 1200px)');

function followWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

function giveUpDialog(message: string): void {
  closeDialog();
  notify(message, { tone: 'error' });
}

function OpenDialog(): ReactNode {
  const dialog = useDialog((state) => state.dialog);
  return (
    dialog && (
      <Guarded name="The dialog" onError={giveUpDialog}>
        {dialog}
      </Guarded>
    )
  );
}

export function App(): ReactNode {
  const isNarrow = useSyncExternalStore(followWidth, () => narrow.matches);
  return (
    <div className="app">
      <TopBar />
      <main className="workspace split" aria-label="Designer">
        <FoldingPanel pane="left" side="left" label="Resize the left pane" size={isNarrow ? 204 : 228} minSize={196}>
          <LeftPane />
          <Checklist />
        </FoldingPanel>
        <div id="centre-pane" className="split-rest split stacked">
          <div id="editor-pane" className="split-rest editor-area">
            <CentrePane />
            <Notices />
          </div>
          <FoldingPanel
            pane="bottom"
            side="bottom"
            label="Resize the bottom pane"
            size={isNarrow ? 220 : 290}
            minSize={120}
            foldedSize={PANE_HEADER_PX}
          >
            <BottomPane />
          </FoldingPanel>
        </div>
        <FoldingPanel pane="right" side="right" label="Resize the right pane" size={isNarrow ? 330 : 400} minSize={300}>
          <div className="split stacked">
            <div id="inspector-pane" className="split-rest" style={{ minHeight: PANE_HEADER_PX }}>
              <Guarded name="The inspector">
                <Inspector />
              </Guarded>
            </div>
            <FoldingPanel
              pane="preview"
              side="bottom"
              label="Resize the preview"
              size="50%"
              minSize={120}
              foldedSize={PANE_HEADER_PX}
            >
              <Guarded name="The preview">
                <Preview />
              </Guarded>
            </FoldingPanel>
          </div>
        </FoldingPanel>
        <DragGhost />
      </main>
      <OpenDialog />
    </div>
  );
}
