// Ends `.ci/run`, which gives the seconds that it took: the totals of all suites.
import assert from 'node:assert/strict';
import { showTotals, totalsOf } from './results.ts';
import { SUITES } from './suites.ts';

const names = Object.keys(SUITES);
for (const name of names) assert.ok(totalsOf([name]).passed, `The suite "${name}" has not run. Add it to .ci/run.`);
console.log(`Passed all ${names.length} suites: ${showTotals(totalsOf(names), Number(process.argv[2]))}`);
