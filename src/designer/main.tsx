import '@fontsource-variable/inter/wght.css';
import './ui/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { handOverAnswer } from '../runtime/sign-in/sign-in-answer';
import { runShortcut } from './shell/shortcuts';
import { acceptDroppedFiles } from './files/actions';
import { restoreModels } from './metadata/models-state';
import { watchProblems } from './problems/watch-problems';
import { startAutosave } from './projects/autosave';
import { nameProjectAfterPage } from './projects/follow-title';
import { offerReloadWhenFilesAreLost } from './projects/offer-reload';
import { openFirstProject } from './projects/switch-project';
import { App } from './shell/App';
import { titleCutOffText } from './ui/cut-off-titles';
import { followSystemTheme } from './ui/theme';
import { startCanvasState } from './drawing/canvas-state';
import { startPreviewState } from './preview/preview-state';
import { startTrace } from './preview/trace-state';
import { clearOutcomesOnEdit } from './scenarios/scenario-actions';
import { startSettling } from './state/settled-page';

function start(): void {
  // Subscribers are told in this order, so state is up to date before anything acts on it.
  startSettling();
  startCanvasState();
  startPreviewState();
  startTrace();
  clearOutcomesOnEdit();

  offerReloadWhenFilesAreLost();
  followSystemTheme();
  addEventListener('keydown', runShortcut);
  addEventListener('pointerover', titleCutOffText);
  acceptDroppedFiles();
  watchProblems();
  startAutosave();
  nameProjectAfterPage();
  void openFirstProject();
  void restoreModels();

  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

// Live mode's sign-in window comes back to this address.
void handOverAnswer().then(start);
