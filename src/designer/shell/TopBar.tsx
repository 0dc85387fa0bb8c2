import { Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo } from '../state/edit';
import { useProject } from '../state/project';
import { IconButton } from '../ui/Button';
import { toggleTheme, useTheme } from './theme';

function History(): ReactNode {
  const toUndo = useProject((state) => state.past.at(-1)?.label);
  const toRedo = useProject((state) => state.future.at(-1)?.label);
  return (
    <div className="top-bar-group">
      <IconButton
        icon={Undo2}
        label="Undo"
        title={toUndo ? `Undo: ${toUndo}` : 'Undo'}
        disabled={!toUndo}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        title={toRedo ? `Redo: ${toRedo}` : 'Redo'}
        disabled={!toRedo}
        onClick={redo}
      />
    </div>
  );
}

export function TopBar(): ReactNode {
  const isDark = useTheme((state) => state.theme === 'dark');
  return (
    <header className="top-bar">
      <img src="icon.svg" alt="" width={24} height={24} />
      <h1>Process Page Designer</h1>
      {/* SLOT files: project and page switcher */}

      <History />
      {/* SLOT files: saved state */}

      <span className="grow" />
      {/* SLOT keyboard: command palette and shortcuts buttons */}

      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Use the light theme' : 'Use the dark theme'}
        onClick={toggleTheme}
      />
      {/* SLOT files: New and Open */}

      <span hidden />
      {/* SLOT import: Import API (delete the hidden spans) */}

      <span hidden />
      {/* SLOT files: Export */}
    </header>
  );
}
