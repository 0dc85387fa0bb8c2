import { lazy, type ReactNode } from 'react';
import { Outline } from '../outline/Outline';
import { Palette } from '../palette/Palette';
import { showLeftTab, useView } from '../state/view';
import { TabbedPane } from './TabbedPane';

const FileList = lazy(async () => ({ default: (await import('../files/FileList')).FileList }));

const TABS = [
  { id: 'palette', label: 'Palette', content: <Palette /> },
  { id: 'outline', label: 'Outline', content: <Outline /> },
  { id: 'files', label: 'Files', content: <FileList /> },
] as const;

export function LeftPane(): ReactNode {
  return <TabbedPane tabs={TABS} current={useView((view) => view.leftTab)} onChoose={showLeftTab} />;
}
