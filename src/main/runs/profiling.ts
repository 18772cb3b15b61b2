import type { Block, Phase, Profile, TimedBlock } from '../../shared/profile';
import type { RunEvent } from '../../shared/run-events';
import { echoOf } from '../nu/standalone';
import type { Environment } from './environment';
import type { Job, ScriptProgram } from './job';
import type { Wiring } from './process/child';
import { type Usage, usageOfTree } from './process/process-tree';
import type { ReportFile } from './profiler/report-file';
import { Samples } from './profiler/samples';

/** What a run gathers beyond its blocks' times: values, calls, memory and CPU. */
export class Profiling {
  private readonly settings: ScriptProgram['profile'];
  private readonly samples = new Samples();
  private reports?: ReportFile;

  constructor(
    private readonly job: Job,
    private readonly environment: Environment,
    private readonly wiring: Wiring,
    private readonly emit: (event: RunEvent) => void,
  ) {
    this.settings = job.program.kind === 'script' ? job.program.profile : undefined;
  }

  async open(): Promise<void> {
    const { reportFile, instrumented } = this.environment;
    if (!reportFile) return;
    const { ReportFile } = await import('./profiler/report-file');
    this.reports = new ReportFile(reportFile, instrumented?.valueSources ?? [{ kind: 'command' }]);
  }

  close(): void {
    this.reports?.close();
  }

  /** Undefined if nobody wants them. */
  usageListener(
    pid: number | undefined,
    elapsedMs: () => number,
  ): ((usage: Usage) => void) | undefined {
    if (!this.settings) return undefined;
    // A sandbox that stood by has spent its start-up before the run's clock began.
    const spentMs = (pid && process.platform === 'linux' && usageOfTree(pid).cpuMs) || 0;
    return ({ memoryBytes, cpuMs }) =>
      this.samples.add({ memoryBytes, cpuMs: cpuMs && cpuMs - spentMs, atMs: elapsedMs() });
  }

  emitValues(): void {
    for (const value of this.reports?.newValues() ?? []) this.emit({ type: 'value', ...value });
  }

  echo({ kind, label, code = label }: Block): void {
    if (!this.settings?.echo) return;
    const { stderr } = this.wiring;
    const text = echoOf(kind === 'main' ? label : code).replace(
      /[\x00-\x08\x0b-\x1f\x7f-\x9f]/g,
      '',
    );
    const stream = stderr === 'pipe' ? 'stderr' : stderr;
    this.emit({
      type: 'output',
      stream,
      data: Buffer.from(stream === 'terminal' ? text.replaceAll('\n', '\r\n') : text),
    });
  }

  async profile(
    facts: Pick<Profile, 'exitCode' | 'totalMs' | 'blocks'>,
    launchPhases: Phase[],
  ): Promise<Profile | undefined> {
    const { settings } = this;
    if (!settings) return undefined;
    return {
      nuVersion: this.job.shell.version,
      ...facts,
      phases: launchPhases,
      samples: this.samples.kept,
      deep: await this.deepProfile(facts.blocks),
      slowedBy: settings.deep ? 'deep' : settings.capture && 'capture',
    };
  }

  private async deepProfile(blocks: TimedBlock[]): Promise<Profile['deep']> {
    const { program } = this.job;
    const { script, instrumented } = this.environment;
    if (!this.settings?.deep || program.kind !== 'script' || !script || !instrumented)
      return undefined;
    const report = this.reports?.deepReport();
    if (!report) {
      this.emit({
        type: 'notice',
        message:
          'There is no deep profile: Nushell gives one only if the script ends without `exit`, a stop or a parse error.',
      });
      return undefined;
    }
    const { buildDeepProfile } = await import('./profiler/call-spans');
    return buildDeepProfile(report, { ...script, text: program.text }, blocks, {
      ...this.settings.deep,
      ...instrumented,
    });
  }
}
