// `npm run accuracy` runs every group; `npm run accuracy -- traces simulated` runs those named.
import { hasReferenceData } from '../../test/reference/data';
import { realCodes, simulatedCodes } from './codes';
import { context } from './context';
import { misses, tableRow, type Group } from './figure';
import { simulated, traces } from './inversions';
import { models } from './models';
import { harsh, harshFilm, scaledPass, scaledPlanted, scaledReal } from './scaling';
import { film, guided, markers, rolls } from './markers';
import { estimatedPlaces, positions } from './positions';
import { harshSpikes, spikes } from './spikes';
import { measured } from './soundings/measured';
import { orbits } from './soundings/orbits';
import { slips } from './soundings/slips';
import { limits, realLimits, structure, structureSample } from './waveStructure';
import { falseAlarms, harmonics, intervals, planted } from './waves';

const GROUPS: Record<string, Group> = {
  models,
  measured,
  traces,
  orbits,
  slips,
  context,
  simulated,
  'scaled-pass': scaledPass,
  'scaled-real': scaledReal,
  'scaled-planted': scaledPlanted,
  harsh,
  'harsh-film': harshFilm,
  markers,
  guided,
  film,
  rolls,
  codes: realCodes,
  'simulated-codes': simulatedCodes,
  spikes,
  'harsh-spikes': harshSpikes,
  positions,
  'estimated-places': estimatedPlaces,
  planted,
  'false-alarms': falseAlarms,
  intervals,
  harmonics,
  'structure-sample': structureSample,
  structure,
  detectable: limits,
  'detectable-real': realLimits,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) {
  console.error(
    `There is no group “${unknown}”. The groups are ${Object.keys(GROUPS).join(', ')}.`,
  );
  process.exit(2);
}

for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) {
  const { title, needsReferenceData, measure } = GROUPS[name];
  console.log(`### ${title} (\`${name}\`)\n`);
  if (needsReferenceData && !hasReferenceData) {
    console.log('Skipped: the reference data are missing. IONOWAVE_DATA names their folder.\n');
    continue;
  }
  const figures = await measure();
  console.log(
    `| What | Measured | Limit |\n| --- | --- | --- |\n${figures.map(tableRow).join('\n')}\n`,
  );
  if (figures.some(misses)) process.exitCode = 1;
}
