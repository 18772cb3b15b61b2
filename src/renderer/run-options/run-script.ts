import { DEFAULT_CALL_DEPTH } from '../../shared/deep-profile';
import type { Excerpt, RunRequest } from '../../shared/run-request';
import { call } from '../bridge';
import { useEditor } from '../editor/store';
import { projectOf } from '../project/current';
import { type RunManner, startRun } from '../runs/controller';
import { splitWords } from '../runs/words';
import { useSandbox } from '../sandbox/store';
import type { ScriptTab } from '../tabs/tab';

/** What one run does differently from the tab's own options. */
export type Variation = Pick<RunRequest, 'capture' | 'deep' | 'nuVersion'> & { excerpt?: Excerpt };

export const deepSettings = ({ options }: ScriptTab): RunRequest['deep'] => ({
  maxDepth: options?.maxDepth ?? DEFAULT_CALL_DEPTH,
});

export function scriptRequest(
  tab: ScriptTab,
  { excerpt, ...settings }: Variation = {},
): RunRequest {
  const { name, path, text, args, modules, nuVersion, options = {} } = tab;
  const place = path ? { path } : { name };
  return {
    target: { kind: 'script', ...place, text, args: splitWords(args), modules, excerpt },
    project: projectOf(tab),
    nuVersion,
    profile: true,
    blocks: options.blocks,
    echo: options.echo,
    capture: options.capture ? {} : undefined,
    deep: options.deep ? deepSettings(tab) : undefined,
    ...settings,
  };
}

/** The run counts as begun while its variation is still being worked out. */
export function runScript(
  tab: ScriptTab,
  variation: Variation | Promise<Variation>,
  manner?: RunManner,
): Promise<void> {
  const noSandbox = useSandbox.getState().waived;
  return startRun(
    tab.id,
    async () => ({ request: { ...scriptRequest(tab, await variation), noSandbox } }),
    manner,
  );
}

const cursorLine = (): number => useEditor.getState().editor?.getPosition()?.lineNumber ?? 1;

/** With nothing selected, it runs the cursor's line. */
export async function runSelection(tab: ScriptTab): Promise<void> {
  const { editor } = useEditor.getState();
  const [model, selection] = [editor?.getModel(), editor?.getSelection()];
  if (!model || !selection) return;
  const line = selection.startLineNumber;
  const range = selection.isEmpty()
    ? selection.setEndPosition(line, model.getLineMaxColumn(line)).setStartPosition(line, 1)
    : selection;
  const start = model.getOffsetAt(range.getStartPosition());
  const end = model.getOffsetAt(range.getEndPosition());
  // The offsets are the model's, whose line ends are all of one kind even if the file's are not.
  await runScript(
    { ...tab, text: model.getValue() },
    { excerpt: { kind: 'selection', start, end } },
  );
}

export function runThroughCursor(tab: ScriptTab): Promise<void> {
  const end = call('profiles.blockEnd', {
    text: tab.text,
    line: cursorLine(),
    blocks: tab.options?.blocks,
  });
  return runScript(
    tab,
    end.then((line): Variation => ({ excerpt: { kind: 'through', line } })),
  );
}

export function runCapturing(tab: ScriptTab, stepLine?: number): Promise<void> {
  return runScript(tab, { capture: { stepLine }, deep: undefined }, { showsValues: true });
}

export const stepThroughPipeline = (tab: ScriptTab): Promise<void> =>
  runCapturing(tab, cursorLine());
