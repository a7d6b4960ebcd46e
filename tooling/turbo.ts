// Runs turbo's tasks from a script of the workspace.
import { runTurbo } from './run.ts';

process.exit(runTurbo(...process.argv.slice(2)) ? 0 : 1);
