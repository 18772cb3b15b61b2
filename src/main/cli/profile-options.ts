import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_CALL_DEPTH, MAX_CALL_DEPTH } from '../../shared/deep-profile';
import type { ProfileFormat } from '../../shared/profile-export';
import type { RunOptions } from './options';

export interface ProfileOptions extends RunOptions {
  output?: string;
  format?: ProfileFormat;
  deep?: boolean;
  depth?: number;
  blocks?: 'blank-line' | 'statement';
  regex?: string;
  echo?: boolean;
  repeat?: number;
  exportScript?: string;
}

const upTo =
  (most: number) =>
  (text: string): number => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Write a whole number from 1 to ${most}.`);
  };

export function withProfileOptions(command: Command): Command {
  return command
    .optionsGroup('Profiling:')
    .option('--output <file>', 'also write the profile to this file, or with - to standard output')
    .addOption(
      new Option('--format <format>', "that file's format (default: json)").choices([
        'json',
        'speedscope',
        'trace',
      ]),
    )
    .option('--deep', 'time every call, which slows the run')
    .addOption(
      new Option('--depth <levels>', `how deep (default: ${DEFAULT_CALL_DEPTH})`)
        .argParser(upTo(MAX_CALL_DEPTH))
        .implies({ deep: true }),
    )
    .addOption(
      new Option('--blocks <rule>', 'where to divide the script (default: blank-line)').choices([
        'blank-line',
        'statement',
      ]),
    )
    .addOption(
      new Option('--regex <pattern>', 'divide it where this matches between statements').conflicts(
        'blocks',
      ),
    )
    .option('--echo', 'show each block before it runs')
    .addOption(
      new Option('--repeat <times>', 'run it this often, for a median and spread')
        .argParser(upTo(1000))
        .conflicts(['stdin', 'apply']),
    )
    .option(
      '--export-script <file>',
      'do not run it; write a copy that times itself without Tidepool',
    )
    .optionsGroup('Options:');
}
