// What the admins of the servers, and of the site, have to do for a bundle.
import { useMemo, type ReactNode } from 'react';
import { toolServices } from '../../calls/signed-urls';
import { namedPages } from '../../export/bundle';
import { corsHeaders, corsSettings } from '../../export/cors-advice';
import { RELAY_FILES, siteAddress, UNKNOWN_SITE } from '../../export/hosting-files';
import { calledHosts, type CalledHost } from '../../export/hosts';
import { signInNotes } from '../../export/sign-in-notes';
import type { ProjectPage } from '../../project/project-page';
import { messageOf } from '../../text/wording';

function Host({ called, origin }: { called: CalledHost; origin: string | undefined }): ReactNode {
  const { host, relay, software } = called;
  const settings = corsSettings(called, origin);
  return (
    <div className="stack tight">
      <h3>Calls {host}</h3>
      {relay ? (
        <p className="muted">
          Through the relay at <code>{relay}</code> on your own site. Give the admin of your web server{' '}
          <code>{RELAY_FILES.nginx}</code> or <code>{RELAY_FILES.caddy}</code> from the bundle.
        </p>
      ) : (
        <>
          <p className="muted">
            Browsers only let the page do so if that server sends these headers (CORS). Most public APIs do, and one
            that answers in the Live preview very likely does.
          </p>
          <pre className="code-block">{corsHeaders(called, origin).join('\n')}</pre>
          {settings.length > 0 && (
            <>
              <p className="muted">
                {software} does that once its admin has set this. Otherwise give the service a relay.
              </p>
              <pre className="code-block">{settings.join('\n')}</pre>
            </>
          )}
        </>
      )}
    </div>
  );
}

/** What is wrong with an address of the site, if anything. */
export function siteFault(site: string): string | undefined {
  try {
    return void siteAddress(site);
  } catch (error) {
    return messageOf(error);
  }
}

interface Props {
  pages: readonly ProjectPage[];
  site: string;
  onSite: (site: string) => void;
}

export function HostingReview({ pages, site, onSite }: Props): ReactNode {
  const hosts = useMemo(() => calledHosts(pages), [pages]);
  const fault = siteFault(site);
  const origin = site.trim() && !fault ? new URL(siteAddress(site)).origin : undefined;
  const isTool = pages.some((page) => toolServices(page).length);
  const signIns = signInNotes(namedPages(pages), fault ? undefined : site);
  return (
    <>
      {(fault ?? (isTool || signIns.length > 0)) && (
        <div className="stack tight">
          {isTool && <h3>Dataverse external tool</h3>}
          <label className="labelled">
            Address of your site
            <input
              inputMode="url"
              value={site}
              placeholder={UNKNOWN_SITE}
              aria-invalid={Boolean(fault)}
              aria-describedby="site-help"
              onChange={({ target }) => onSite(target.value)}
            />
          </label>
          <p id="site-help" className={fault ? 'tone-error' : 'muted'}>
            {fault ??
              (isTool
                ? 'Where you will upload the bundle. It goes into the manifest in hosting/, which the admin of your Dataverse registers. Left empty, it has to be put into "toolUrl" there.'
                : 'Where you will upload the bundle.')}
          </p>
        </div>
      )}
      {signIns.map((note) => (
        <div key={note.title} className="stack tight">
          <h3>{note.title}</h3>
          <p className="muted">{note.advice}</p>
          <pre className="code-block">{note.redirects.join('\n')}</pre>
          {note.hosts && <p className="muted">{note.hosts}</p>}
        </div>
      ))}
      {hosts.map((called) => (
        <Host key={`${called.host} ${called.relay}`} called={called} origin={origin} />
      ))}
    </>
  );
}
