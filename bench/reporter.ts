import { cpus } from 'node:os';
import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';

/** Leaves the output to the figures. A missed target is a figure too, and no failure. */
export default class Figures implements Reporter {
  onBegin(): void {
    console.log(`Medians, on ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
  }

  onStdOut(chunk: string | Buffer): void {
    process.stdout.write(chunk);
  }

  onTestEnd(test: TestCase, { errors }: TestResult): void {
    for (const error of errors) console.error(`${test.title} failed: ${error.stack}`);
  }

  onError(error: TestError): void {
    console.error(error.stack ?? error.message);
  }
}
