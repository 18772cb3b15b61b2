import { perform } from './perform';
import { parseAndRun } from './program';

perform(([verb = 'open', ...args]) => parseAndRun(verb, args));
