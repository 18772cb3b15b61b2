// @ts-check
// `npm test [-- FILTERS]`: sets up whatever is missing, then runs Vitest and Playwright.
import './setup/node-version.mjs';
import { runStep, tool } from './setup/commands.mjs';
import { setUpRealThings } from './setup/real-things.mjs';
import { fail, say } from './setup/report.mjs';

const env = await setUpRealThings().catch(fail);
const filters = process.argv.slice(2);
// A filter may well match the files of only one of the two.
const isFiltered = filters.length > 0;
const suites = {
  Vitest: tool('vitest', 'run', ...(isFiltered ? ['--passWithNoTests'] : []), ...filters),
  Playwright: tool(
    'playwright',
    'test',
    ...(isFiltered ? ['--pass-with-no-tests'] : []),
    ...filters,
  ),
};

const failed = Object.entries(suites)
  .filter(([, command]) => !runStep(command, { env, stdio: 'inherit' }))
  .map(([name]) => name);
if (failed.length > 0) {
  say(`Tests failed in ${failed.join(' and ')}.`);
  process.exitCode = 1;
}
