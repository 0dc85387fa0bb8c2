import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { runShortcut } from './commands/shortcuts';
import { acceptDroppedFiles } from './files/actions';
import { restoreModels } from './metadata/models-state';
import { watchProblems } from './problems/watch-problems';
import { startAutosave } from './projects/autosave';
import { nameProjectAfterPage } from './projects/follow-title';
import { openFirstProject } from './projects/switch-project';
import { App } from './shell/App';
import { followSystemTheme } from './shell/theme';

followSystemTheme();
addEventListener('keydown', runShortcut);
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
