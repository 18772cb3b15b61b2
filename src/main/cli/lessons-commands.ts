import type { Command } from 'commander';
import type { LessonCheckOptions } from './lesson';
import { withNetworkOptions } from './options';
import { parseDuration } from './values';

export function addLessonCommands(program: Command): void {
  const lesson = program.command('lesson').description('write and check lessons');
  lesson
    .command('new')
    .description('write a lesson to start from')
    .argument('[path]', 'the new .md file, or a folder to put it in', 'lesson.md')
    .option('--title <title>', "its title (default: from the file's name)")
    .action(async (path: string, { title }: { title?: string }) =>
      (await import('./lesson')).newLessonCommand(path, title),
    );
  withNetworkOptions(lesson.command('check'))
    .description('prove that every fence runs, every solution passes and every starting code fails')
    .argument('[path]', "a lesson, or a course's folder or SOURCE (default: the bundled course)")
    .option('--nu-version <req>', "which Nushell (default: the lesson's own)")
    .option('--all-versions', 'check on every version that --nu-version, or the lesson, allows')
    .option('--timeout <duration>', "for a lesson's fences (default: 60s)", parseDuration)
    .option('--no-sandbox', 'run with your full access')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      `
It exits 1 if anything fails.

Examples:
  tidepool lesson check 01-pipelines.md
  tidepool lesson check --all-versions --nu-version ">=0.107" my-course`,
    )
    .action(async (path: string | undefined, options: LessonCheckOptions) =>
      (await import('./lesson')).checkLessonsCommand(path, options),
    );
}
