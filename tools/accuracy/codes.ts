import { readFilmCode } from '../../src/core/film/code/read';
import { checkRoll } from '../../src/core/film/code/roll';
import { SOUNDERS } from '../../src/core/scaling/sounders';
import {
  alouetteRolls,
  isisPass,
  readScans,
  reducedScan,
  SINGLE_FRAMES,
  THUMBNAILS,
  type CodedScan,
} from '../../test/reference/codes';
import { codedFilm } from '../../test/simulated/code/film';
import {
  CODE_LOOKS,
  judged,
  outcomeOf,
  randomLine,
  type Outcome,
} from '../../test/simulated/code/trials';
import { HARM, WEAR, worn, type Wear } from '../../test/simulated/code/wear';
import { simulatedFilm } from '../../test/simulated/film';
import type { Figure, Group } from './figure';

function tally(name: string, outcomes: Outcome[], leastRight?: number): Figure[] {
  const count = (kind: Outcome) => outcomes.filter((outcome) => outcome === kind).length;
  return [
    {
      name: `${name}: right, of ${outcomes.length}`,
      value: count('right'),
      unit: '',
      atLeast: leastRight,
    },
    { name: `${name}: wrong`, value: count('wrong'), unit: '', atMost: 0 },
  ];
}

function asRoll(scans: CodedScan[]) {
  const read = readScans(scans.map(({ path }) => path));
  return checkRoll(read.map(({ code }) => code)).map((checked, i) => ({
    image: read[i].image,
    text: scans[i].text,
    outcome: judged(checked, scans[i].text),
  }));
}

const outcomes = (scans: { outcome: Outcome }[]): Outcome[] => scans.map(({ outcome }) => outcome);

export const realCodes: Group = {
  title: 'The codes of real film',
  needsReferenceData: true,
  measure() {
    const rolls = alouetteRolls().flatMap(asRoll);
    const pass = asRoll(isisPass());
    const singles = SINGLE_FRAMES.flatMap((scan) => asRoll([scan]));
    const thumbnails = THUMBNAILS.map(({ path, text }) => outcomeOf(reducedScan(path), text));
    const planted = Array.from({ length: 40 }, (_, i) =>
      readFilmCode(reducedScan(`real/planted-film/images/p${String(i).padStart(2, '0')}.jpg`)),
    );
    const sample = [...[...rolls, ...pass].filter((_, i) => i % 11 === 9), ...singles];
    const damaged = (kinds: Record<string, Wear>) =>
      sample.flatMap(({ image, text }) =>
        Object.values(kinds).map((kind) => outcomeOf(worn(image, kind), text)),
      );
    return [
      ...tally('Alouette-1 rolls, dots', outcomes(rolls), 20),
      ...tally('ISIS-2 pass, seven-segment digits', outcomes(pass), 11),
      ...tally('Single frames, all three styles', outcomes(singles), 4),
      ...tally('Thumbnails', thumbnails, 7),
      {
        name: 'Codes found on 40 planted frames, whose codes are covered',
        value: planted.filter(({ style }) => style !== null).length,
        unit: '',
        atMost: 0,
      },
      ...tally(
        `${sample.length} of those scans, each alone, with simulated wear`,
        damaged(WEAR),
        80,
      ),
      ...tally('The same with simulated harm', damaged(HARM)),
    ];
  },
};

/** Each kind of wear or harm is tried on this many lines of each look. */
const TRIALS = 2;

export const simulatedCodes: Group = {
  title: 'Simulated codes, each scan alone',
  measure() {
    const frame = simulatedFilm(SOUNDERS['alouette-1'], { seed: 1 }).image;
    return CODE_LOOKS.flatMap((look) => {
      const trials = (kinds: Wear[], firstSeed: number) =>
        Array.from({ length: TRIALS * kinds.length }, (_, i) => {
          const seed = firstSeed + i;
          const line = randomLine(look, seed);
          return outcomeOf(
            worn(codedFilm(line, { seed, frame }), kinds[i % kinds.length], seed),
            line,
          );
        });
      return [
        ...tally(`Worn ${look}`, trials(Object.values(WEAR), 5000), 22),
        ...tally(`Harmed ${look}`, trials(Object.values(HARM), 6000)),
      ];
    });
  },
};
