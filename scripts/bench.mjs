// @ts-check
// `npm run bench [-- FILTERS]`: sets up whatever is missing, then runs bench/*.bench.ts.
import './setup/node-version.mjs';
import { runStep, tool } from './setup/commands.mjs';
import { setUpRealThings } from './setup/real-things.mjs';
import { fail } from './setup/report.mjs';

const env = await setUpRealThings().catch(fail);
const command = tool('playwright', 'test', '--config', 'bench', ...process.argv.slice(2));
if (!runStep(command, { env, stdio: 'inherit' })) process.exitCode = 1;
