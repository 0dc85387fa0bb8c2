import { FileText, Languages, Monitor, Palette, Smartphone } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { otherLanguages, ownLanguage } from '../../edits/translations';
import { PAGE_ID } from '../../format/nodes';
import type { JsonPath } from '../../json/values';
import { isMapped } from '../../format/load-page';
import type { ProjectPage } from '../../project/project-page';
import { languageName } from '../../text/language-names';
import { editHtml } from '../inspector/widgets/page';
import { usePage, useProject } from '../state/project';
import { showBottomTab, useView } from '../state/view';
import { Button, IconButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { LookPanel } from './LookPanel';
import { choose, usePageTab } from './page-state';
import { Stage } from './Stage';
import { startEditing, viewedLanguage } from './texts';
import { Translations } from './Translations';
import './page.css';
import './stage.css';
import './part-tools.css';
import './look.css';
import './translations.css';

/** Goes to where one of the page's own settings is made. */
function goTo(page: ProjectPage, setting: JsonPath): void {
  const [key] = setting;
  if (key === 'intro' && !isMapped(page)) {
    usePageTab.setState({ panel: undefined });
    choose({ kind: key, node: PAGE_ID });
    return startEditing({ kind: key, node: PAGE_ID });
  }
  usePageTab.setState({ panel: key === 'translations' ? key : 'look' });
  setTimeout(() => document.querySelector<HTMLElement>(`[data-setting="${setting.join(' ')}"]`)?.focus());
}

function Toolbar({ page }: { page: ProjectPage }): ReactNode {
  const panel = usePageTab((state) => state.panel);
  const isPhone = usePageTab((state) => state.isPhone);
  const language = usePageTab((state) => viewedLanguage(page, state.language));
  const languages = [ownLanguage(page), ...otherLanguages(page)];
  const opens = (name: typeof panel) => ({
    'aria-pressed': panel === name,
    onClick: () => usePageTab.setState({ panel: panel === name ? undefined : name }),
  });
  const view = (change: { isPhone?: boolean; language?: string }): void =>
    usePageTab.setState({ ...change, panel: panel === 'look' ? panel : undefined });
  return (
    <div className="pane-header page-toolbar">
      <Button compact variant="quiet" icon={Palette} {...opens('look')}>
        Look
      </Button>
      <Button compact variant="quiet" icon={Languages} {...opens('translations')}>
        Translations
      </Button>
      <span className="grow" />
      {languages.length > 1 && (
        <select
          aria-label="View the page in"
          value={language}
          onChange={({ target }) => view({ language: target.value })}
        >
          {languages.map((code) => (
            <option key={code} value={code}>
              {languageName(code) ?? code}
            </option>
          ))}
        </select>
      )}
      <div className="segmented">
        <IconButton
          compact
          icon={Monitor}
          label="As on a large screen"
          aria-pressed={!isPhone}
          onClick={() => view({ isPhone: false })}
        />
        <IconButton
          compact
          icon={Smartphone}
          label="As on a phone"
          aria-pressed={isPhone}
          onClick={() => view({ isPhone: true })}
        />
      </div>
    </div>
  );
}

function Notes({ page }: { page: ProjectPage }): ReactNode {
  const trouble = usePageTab((state) => state.trouble);
  const isStale = useProject((state) => state.isStale);
  if (trouble !== undefined || isStale)
    return (
      <div className="callout warning page-note" role="status">
        <span className="grow" title={trouble}>
          The page cannot be drawn as it stands, so your last change is not shown.{' '}
          {isStale ? 'A file has a syntax error.' : trouble}
        </span>
        <Button compact onClick={() => showBottomTab('problems')}>
          Show the problems
        </Button>
      </div>
    );
  return (
    isMapped(page) && (
      <div className="callout page-note">
        <span className="grow">
          This page has its own HTML (map mode). Select its elements and edit its results here; order, labels and layout
          are in the HTML, whose scripts run only in the preview.
        </span>
        <Button compact onClick={() => editHtml(page)}>
          Edit the HTML
        </Button>
      </div>
    )
  );
}

export function PageTab(): ReactNode {
  const page = usePage();
  const panel = usePageTab((state) => state.panel);
  const isByKeys = usePageTab((state) => state.isByKeys);
  const wanted = useView((view) => view.pageSetting);
  useEffect(() => {
    if (!wanted || !page) return;
    useView.setState({ pageSetting: undefined });
    goTo(page, wanted);
  }, [wanted, page]);
  if (!page) return <EmptyState icon={FileText} title="No page is open" />;
  return (
    <div className="pane page-tab">
      <Toolbar page={page} />
      <Notes page={page} />
      <div className="page-main">
        {panel === 'look' && <LookPanel page={page} />}
        <Stage page={page} isCovered={panel === 'translations'} />
        {panel === 'translations' && <Translations page={page} />}
      </div>
      <p className="page-hint truncate" hidden={panel === 'translations'}>
        <span hidden={isByKeys} aria-hidden>
          Click to select, click a text again to edit it, drag to arrange.
        </span>
        <span id="page-keys" hidden={!isByKeys}>
          Arrows select · Alt+arrows move · Enter edits · Tab for tools · Delete removes
        </span>
      </p>
    </div>
  );
}
