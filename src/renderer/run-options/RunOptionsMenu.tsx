import './run-options.css';
import { ArrowDownToLine, SlidersHorizontal, StepForward, TextSelect } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactNode, useId } from 'react';
import { DEFAULT_CALL_DEPTH, MAX_CALL_DEPTH } from '../../shared/deep-profile';
import type { RunOptions } from '../../shared/run-options';
import { CommandRow } from '../commands/CommandButton';
import { useEditor } from '../editor/store';
import { isActive } from '../runs/run-state';
import { useRuns } from '../runs/store';
import type { ScriptTab } from '../tabs/tab';
import { CountField } from '../ui/CountField';
import { isKeyboardIdle } from '../ui/idle-focus';
import { BlockRuleField } from './BlockRuleField';
import { useReasonToWait } from './rerun-on-change';
import { setOptions, useOptionsPanel } from './store';

const setOpen = (open: boolean): void => useOptionsPanel.setState({ open });

function summarise({
  blocks = 'blank-line',
  echo,
  capture,
  deep,
  rerunOnChange,
}: RunOptions): string {
  const rule = typeof blocks === 'object' ? 'by pattern' : blocks === 'statement' && 'by statement';
  return [deep && 'deep', capture && 'capture', rerunOnChange && 'rerun', echo && 'echo', rule]
    .filter(Boolean)
    .join(', ');
}

export function RunOptionsMenu({ tab }: { tab: ScriptTab }): ReactNode {
  const open = useOptionsPanel((panel) => panel.open);
  const running = useRuns((runs) => isActive(runs[tab.id]));
  const reasonToWait = useReasonToWait(tab.id);
  const options = tab.options ?? {};
  const summary = summarise(options);
  const set = (changes: RunOptions): void => setOptions(tab, changes);
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger
        className="button quiet run-options-button"
        aria-label="Run options"
        title="Run options"
        data-changed={summary !== ''}
      >
        <SlidersHorizontal />
        {summary && <span className="truncate">{summary}</span>}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="run-options floating"
          aria-label="Run options"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            // A run that was started from here has the keyboard by now.
            if (isKeyboardIdle()) useEditor.getState().editor?.focus();
          }}
        >
          <Option
            label="Capture values"
            hint="Shows each block’s value beside its code. Timings differ from a plain run’s."
            checked={options.capture}
            onChange={(capture) => set({ capture, ...(capture && { deep: false }) })}
          />
          <Option
            label="Profile every call"
            hint="Draws a flame chart down into commands and modules. It slows the run."
            checked={options.deep}
            onChange={(deep) => set({ deep, ...(deep && { capture: false }) })}
          >
            {options.deep && (
              <label className="check muted">
                Depth
                <CountField
                  label="Depth"
                  min={1}
                  max={MAX_CALL_DEPTH}
                  value={options.maxDepth ?? DEFAULT_CALL_DEPTH}
                  onChange={(maxDepth) => set({ maxDepth })}
                />
              </label>
            )}
          </Option>
          <Option
            label="Rerun on change"
            hint={
              reasonToWait
                ? `This tab ${reasonToWait}, so it never starts on its own.`
                : 'Never while the tab can write to your files or reach the network.'
            }
            checked={options.rerunOnChange}
            onChange={(rerunOnChange) => set({ rerunOnChange })}
          />
          <Option
            label="Echo each block"
            hint="Prints its code before its output."
            checked={options.echo}
            onChange={(echo) => set({ echo })}
          />
          <BlockRuleField
            rule={options.blocks ?? 'blank-line'}
            onChange={(blocks) => set({ blocks })}
          />
          <fieldset aria-label="Run a part" disabled={running} onClick={() => setOpen(false)}>
            <CommandRow command="run.selection" icon={TextSelect} />
            <CommandRow command="run.through" icon={ArrowDownToLine} />
            <CommandRow command="run.step" icon={StepForward} />
          </fieldset>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

interface OptionProps {
  label: string;
  hint: string;
  checked?: boolean;
  onChange: (checked: boolean) => void;
  children?: ReactNode;
}

function Option({ label, hint, checked = false, onChange, children }: OptionProps): ReactNode {
  const hintId = useId();
  return (
    <div className="run-option">
      <label className="check">
        <input
          type="checkbox"
          aria-describedby={hintId}
          checked={checked}
          onChange={({ target }) => onChange(target.checked)}
        />
        {label}
      </label>
      {children}
      <small id={hintId} className="muted">
        {hint}
      </small>
    </div>
  );
}
