import { type Command, Option } from 'commander';
import { TEST_STYLES } from '../../shared/tests';
import { withRunOptions } from './options';
import type { TestOptions } from './tests';

export function addTestCommands(program: Command): void {
  withRunOptions(program.command('test'))
    .description("run a project's tests")
    .argument('[folder]', 'the project, or one folder or file of it', '.')
    .option('--filter <text>', 'only tests with this in their name or file')
    .addOption(new Option('--style <style>', 'only tests of this style').choices(TEST_STYLES))
    .option('--failed', 'only tests that failed when they last ran')
    .option('--all-versions', 'run on every version that --nu-version matches')
    .addOption(new Option('--list', 'list the tests, and run nothing').conflicts('junit'))
    .option('--show-output', 'also show what passing tests printed')
    .option('--json', 'print JSON')
    .option('--junit <file>', 'also write a JUnit report')
    .addHelpText(
      'after',
      `
It finds @test, #[test], the exports of tests/mod.nu, tests.nu, and @example … --result.
Tests can read the project, and write to it only with --allow-write or --draft.
--timeout is for each test (default: 60s). It exits 1 if any fails.

Examples:
  tidepool test --filter parse
  tidepool test --all-versions --nu-version ">=0.107" --junit report.xml`,
    )
    .action(async (folder: string, options: TestOptions) =>
      (await import('./tests')).testCommand(folder, options),
    );
}
