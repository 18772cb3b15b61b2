import './sharing.css';
import { type FormEvent, type ReactNode, useState } from 'react';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { CallAnswer } from '../../shared/ipc';
import { NuCode } from '../editor/NuCode';
import { openCourse } from '../lessons/courses';
import { attempt } from '../notifications/store';
import { addTab } from '../tabs/store';
import type { CommandTab, ScriptTab } from '../tabs/tab';
import { ErrorMessage } from '../ui/ErrorMessage';
import { Modal } from '../ui/Modal';
import { previewLink, showLinkDialog, useLinkDialog } from './links';
import { revealed } from './revealed';

type Held = CallAnswer<'sharing.read'>;

const TITLES = {
  copied: 'The link is on your clipboard',
  paste: 'Open a link',
  preview: 'This link holds',
};

const close = (): void => showLinkDialog();

function open({ shared, address }: Held): void {
  close();
  if (shared.kind === 'course') attempt(openCourse(shared.module));
  else if (shared.kind === 'command')
    addTab<CommandTab>({ kind: 'command', address, input: shared.input ?? '' });
  else addTab<ScriptTab>({ ...shared, savedText: '', args: shared.args ?? '' });
}

function Preview(held: Held): ReactNode {
  const { shared, address } = held;
  const parts = {
    script: shared.kind === 'script' && {
      [shared.name]: shared.text,
      'Its arguments': shared.args,
      'Its Nushell': shared.nuVersion,
    },
    command: shared.kind === 'command' && {
      'A module’s command': address,
      'Its input': shared.input,
    },
    course: { 'A course': address },
  }[shared.kind];
  return (
    <>
      {Object.entries<string | undefined>(parts || {}).map(
        ([title, text], index) =>
          text && (
            <section key={title} aria-label={title}>
              <h3 className="muted">{title}</h3>
              <pre className="code-block" tabIndex={0}>
                {shared.kind === 'script' && index === 0 ? (
                  <NuCode code={revealed(text)} />
                ) : (
                  revealed(text)
                )}
              </pre>
            </section>
          ),
      )}
      <Footer note="Opening it runs nothing and grants nothing.">
        {/* A link can arrive while the user is typing, and a stray Enter must not accept it. */}
        <Cancel autoFocus />
        <button className="button primary" onClick={() => open(held)}>
          {shared.kind === 'course' ? 'Fetch the Course' : 'Open in a Tab'}
        </button>
      </Footer>
    </>
  );
}

function Paste(): ReactNode {
  const [link, setLink] = useState('');
  const [error, setError] = useState<ErrorReport>();
  function read(event: FormEvent): void {
    event.preventDefault();
    previewLink(link).catch((thrown: unknown) => setError(toErrorReport(thrown)));
  }
  return (
    <form onSubmit={read}>
      <input
        className="field"
        aria-label="Link"
        placeholder="tidepool://open/…"
        value={link}
        onChange={({ target }) => setLink(target.value)}
      />
      {error && <ErrorMessage error={error} />}
      <Footer note="You will see what it holds before it opens.">
        <Cancel />
        <button className="button primary" disabled={!link.trim()}>
          Continue
        </button>
      </Footer>
    </form>
  );
}

function Copied({ link }: { link: string }): ReactNode {
  return (
    <>
      <input className="field" aria-label="Link" readOnly value={link} />
      <Footer note="All of it is in the link, so anyone who has that can read it. No grant goes with it.">
        <button className="button primary" autoFocus onClick={close}>
          Done
        </button>
      </Footer>
    </>
  );
}

function Footer({ note, children }: { note: string; children: ReactNode }): ReactNode {
  return (
    <footer>
      <p className="muted">{note}</p>
      {children}
    </footer>
  );
}

function Cancel({ autoFocus }: { autoFocus?: boolean }): ReactNode {
  return (
    <button type="button" className="button" autoFocus={autoFocus} onClick={close}>
      Cancel
    </button>
  );
}

export function LinkDialog(): ReactNode {
  const dialog = useLinkDialog((state) => state.dialog);
  if (!dialog) return null;
  return (
    <Modal title={TITLES[dialog.step]} className="link-dialog" onClose={close}>
      {dialog.step === 'paste' && <Paste />}
      {dialog.step === 'preview' && <Preview {...dialog} />}
      {dialog.step === 'copied' && <Copied link={dialog.link} />}
    </Modal>
  );
}
