import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { newPageText } from '../model/new-page';
import { projectOf } from '../model/project';
import { runShortcut } from './commands/shortcuts';
import { App } from './shell/App';
import { followSystemTheme } from './shell/theme';
import { openProject } from './state/project';

followSystemTheme();
addEventListener('keydown', runShortcut);
openProject(projectOf('Untitled project', new Map([['page.json', newPageText('Untitled page')]])));

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
