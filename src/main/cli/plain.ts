// `run FILE …` and `x SOURCE …`. Options would stand before those, so there is nothing to parse.
import { perform } from './perform';
import { runCommand, runScript } from './run';

perform(([verb, subject = '', ...words]) =>
  (verb === 'x' ? runCommand : runScript)(subject, words, { sandbox: true }),
);
