// The last words of a test run: which tests did not run, from the reports that it is given by name.
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';

/** @typedef {{ testResults: { name: string, assertionResults: { status: string }[] }[] }} UnitReport */
/** @typedef {{ suites?: Suite[], specs?: { file: string, tests: { status: string }[] }[] }} Suite */

/** @param {string} name */
function report(name) {
  const path = `node_modules/.cache/reports/${name}.json`;
  if (!existsSync(path)) throw new Error(`The ${name} tests left no report at ${path}.`);
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** @type {(suite: Suite) => string[]} */
const skippedIn = ({ suites = [], specs = [] }) => [
  ...specs.flatMap(({ file, tests }) =>
    tests.filter(({ status }) => status === 'skipped').map(() => `e2e/${file}`),
  ),
  ...suites.flatMap(skippedIn),
];

/** @type {(unit: UnitReport) => string[]} */
const skippedUnits = ({ testResults }) =>
  testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.filter(({ status }) => status !== 'passed').map(() => relative('.', name)),
  );

const files = process.argv
  .slice(2)
  .flatMap((name) => (name === 'unit' ? skippedUnits : skippedIn)(report(name)));

if (files.length === 0) console.log('No test was skipped.');
else {
  console.log(`${files.length} tests were skipped:`);
  for (const file of new Set(files))
    console.log(`  ${files.filter((each) => each === file).length} in ${file}`);
  if (files.includes('e2e/firefox.spec.ts'))
    console.log('Firefox was not tested. Install it, or name it in IONOWAVE_FIREFOX.');
  if (!existsSync(process.env.IONOWAVE_DATA ?? '../shared/data'))
    console.log('The reference data are missing. IONOWAVE_DATA names their folder.');
}
