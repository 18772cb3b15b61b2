import { Bookmark, BookmarkCheck } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';
import type { FormValues } from '../../shared/command-form';
import { call } from '../bridge';
import { useShelf } from '../modules/shelf-store';
import { attempt } from '../notifications/store';
import { useOffer } from '../ui/view-command';
import { formCommands } from './commands';

interface Props {
  pageId: string;
  command: string;
  values: FormValues;
  ready: boolean;
}

export function SaveRun({ pageId, command, values, ready }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const [name, setName] = useState(command);
  const [saved, setSaved] = useState<FormValues>();
  const taken = useShelf(({ savedRuns }) => savedRuns.some((run) => run.name === name.trim()));
  const trigger = useRef<HTMLButtonElement>(null);
  function askForName(): void {
    trigger.current?.scrollIntoView({ block: 'center' });
    setOpen(true);
  }
  useOffer(formCommands['form.saveRun'], askForName, ready);

  async function save(): Promise<void> {
    await call('shelf.saveRun', { pageId, command, values, name });
    setSaved(values);
    setOpen(false);
  }

  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger ref={trigger} className="button" disabled={!ready}>
        {saved === values ? (
          <>
            <BookmarkCheck />
            Saved
          </>
        ) : (
          <>
            <Bookmark />
            Save run…
          </>
        )}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="floating" align="start" sideOffset={6} aria-label="Save run">
          <form
            className="save-run"
            onSubmit={(event) => {
              event.preventDefault();
              attempt(save());
            }}
          >
            <input
              className="field"
              aria-label="Name of the saved run"
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            <button className="button primary" disabled={!name.trim()}>
              {taken ? 'Replace' : 'Save'}
            </button>
            <small className="muted">
              It will be in the Modules view. Its values are stored as plain text.
            </small>
          </form>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
