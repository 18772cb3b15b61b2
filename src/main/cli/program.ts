import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { EXIT_CODES } from '../../shared/exit-codes';
import { examples } from './help';
import { guarded } from './messages';
import { RUN_COMMANDS } from './run-commands';

const OVERVIEW = `${examples(
  'tidepool run report.nu',
  'tidepool profile --nu-version 0.109.1 report.nu',
  'echo ls | tidepool x --stdin nushell-prophet/dotnu generate-numd',
)}

Options stand before FILE or SOURCE; everything after belongs to the script or command.
Exit codes: the script's own, 124 after a time-out, 125 if Tidepool could not run it,
130 after Ctrl-C. TIDEPOOL_HOME moves Tidepool's data and caches.`;

/** Setting up a command takes time, so a warm run sets up only its own. */
async function createProgram(verb: string): Promise<Command> {
  const program = new Command('tidepool')
    .description(
      'Run Nushell scripts and remote modules in throwaway sandboxes, on any Nushell version.\nWith no command, open the app.',
    )
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => guarded(process.stdout).write(text),
      outputError: (text, write) => write(text.replace(/^error:/, 'tidepool:')),
    })
    .showHelpAfterError('Add --help to see how it is used.')
    .addHelpText('after', OVERVIEW);

  const addOnly = RUN_COMMANDS.get(verb);
  for (const add of addOnly ? [addOnly] : RUN_COMMANDS.values()) add(program);
  if (!addOnly) (await import('./other-commands')).addOtherCommands(program);
  return program;
}

export async function parseAndRun(verb: string, args: string[]): Promise<void> {
  try {
    await (await createProgram(verb)).parseAsync([verb, ...args], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Commander has printed its message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_CODES.error;
  }
}
