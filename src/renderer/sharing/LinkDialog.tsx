import './sharing.css';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { type ErrorReport, toErrorReport } from '../../shared/errors';
import type { CallAnswer } from '../../shared/ipc';
import { NuCode } from '../editor/NuCode';
import { openCourse } from '../lessons/courses';
import { attempt } from '../notifications/store';
import { addTab } from '../tabs/store';
import type { CommandTab, ScriptTab } from '../tabs/tab';
import { ErrorMessage } from '../ui/ErrorMessage';
import { previewLink, showLinkDialog, useLinkDialog } from './links';
import { revealed } from './revealed';

type Held = CallAnswer<'sharing.read'>;

const TITLES = {
  copied: 'The link is on your clipboard',
  paste: 'Open a link',
  preview: 'This link holds',
};

function open({ shared, address }: Held): void {
  showLinkDialog();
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
        ([title, text]) =>
          text && (
            <section key={title} aria-label={title}>
              <h3 className="muted">{title}</h3>
              <pre className="code-block" tabIndex={0}>
                <NuCode code={revealed(text)} />
              </pre>
            </section>
          ),
      )}
      <Dialog.Description className="muted">
        Opening it runs nothing and grants nothing.
      </Dialog.Description>
      <div className="button-row">
        <Dialog.Close className="button">Cancel</Dialog.Close>
        <button className="button primary" onClick={() => open(held)}>
          {shared.kind === 'course' ? 'Fetch the Course' : 'Open in a Tab'}
        </button>
      </div>
    </>
  );
}

function Paste(): ReactNode {
  const [error, setError] = useState<ErrorReport>();
  const read = (link: string): void =>
    void previewLink(link).catch((thrown: unknown) => setError(toErrorReport(thrown)));
  return (
    <>
      <input
        className="field"
        aria-label="Link"
        placeholder="tidepool://open/…"
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && read(currentTarget.value)}
      />
      <Dialog.Description className="muted">
        Paste it and press Enter, to see what it holds.
      </Dialog.Description>
      {error && <ErrorMessage error={error} />}
    </>
  );
}

export function LinkDialog(): ReactNode {
  const dialog = useLinkDialog((state) => state.dialog);
  if (!dialog) return null;
  return (
    <Dialog.Root open onOpenChange={() => showLinkDialog()}>
      <Dialog.Content key={dialog.step} className="link-dialog floating">
        <Dialog.Title>{TITLES[dialog.step]}</Dialog.Title>
        {dialog.step === 'paste' && <Paste />}
        {dialog.step === 'preview' && <Preview {...dialog} />}
        {dialog.step === 'copied' && (
          <>
            <input className="field" aria-label="Link" readOnly value={dialog.link} />
            <Dialog.Description className="muted">
              All of it is in the link, so anyone who has that can read it. No grant goes with it.
            </Dialog.Description>
            <div className="button-row">
              <Dialog.Close className="button primary">Done</Dialog.Close>
            </div>
          </>
        )}
      </Dialog.Content>
    </Dialog.Root>
  );
}
