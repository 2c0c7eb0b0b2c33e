import { checkLimits } from '../../core/limits';
import { clamp } from '../../core/numerics/basics';
import { fail, ok, type Result } from '../../core/result';
import type { AxisMarker } from '../../core/scaling/axis';
import type { GreyRaster } from '../../core/raster/grey';
import type { ImportedFrame } from '../imported';
import { checkPixels } from '../limits';
import { HEADER_VARIABLES, numbersOf, readHeader, titleOf } from './header';
import type { CdfProblem, CdfWarning } from './messages';
import { readCdf } from './read';
import { fewestMarkers, findSweep, risingRuns, type Sweep } from './sweep';
import { timesMs } from './time';
import type { Cdf } from './types';

const VARIABLES = [
  'ampl',
  'freq',
  'Epoch',
  'v_height',
  'delay_time',
  'freq_mark',
  'Time_mark',
  ...HEADER_VARIABLES,
];

/** Each sample is a block of pixels, so that a trace is thick enough to click and 5 km is a pixel. */
const BLOCK = { width: 2, height: 3 };

/** The last bins of a line hold the receiver's calibration steps, which could pass for echoes. */
const CALIBRATION_BINS = 23;
const BINS_OF_A_LINE = [223, 335];

const MARKS = 22;
const KM_PER_MS = 149.896229;
const TOLERANCE = { mhz: 0.0005, km: 0.05 };

/** A sample's value belongs to the middle of its block. */
const inPixels = (markers: AxisMarker[], first: number, size: number): AxisMarker[] =>
  markers.map(({ px, value }) => ({
    px: Number(((px - first + 0.5) * size).toFixed(3)),
    value: Number(value.toPrecision(10)),
  }));

function depthMarkers(cdf: Cdf, bins: number): AxisMarker[] {
  const sources = [
    numbersOf(cdf, 'v_height', bins),
    numbersOf(cdf, 'delay_time', bins).map((ms) => ms * KM_PER_MS),
  ];
  for (const depthsKm of sources) {
    const known = depthsKm.flatMap((value, px) =>
      checkLimits({ depthKm: value }) ? [] : { px, value },
    );
    const run = risingRuns(known, Infinity).find(({ length }) => length > Math.max(1, bins / 2));
    if (run) return fewestMarkers(run, TOLERANCE.km);
  }
  return [];
}

/** Dark echoes on white, with frequency to the right and depth downward. */
function rasterOf(
  amplitudeAt: (line: number, bin: number) => number,
  { first, end }: Sweep,
  bins: number,
): GreyRaster {
  const [width, height] = [(end - first) * BLOCK.width, bins * BLOCK.height];
  const pixels = new Uint8Array(width * height);
  for (let bin = 0; bin < bins; bin++) {
    const top = bin * BLOCK.height * width;
    for (let line = first, at = top; line < end; line++) {
      const grey = 255 - clamp(amplitudeAt(line, bin), 0, 255);
      for (let x = 0; x < BLOCK.width; x++) pixels[at++] = grey;
    }
    for (let y = 1; y < BLOCK.height; y++) pixels.copyWithin(top + y * width, top, top + width);
  }
  return { width, height, pixels };
}

export interface CdfIonogram {
  frame: ImportedFrame;
  warnings: CdfWarning[];
}

/** Reads an ISIS or Alouette-2 average ionogram. Its sizes come from the arrays alone. */
export function readCdfIonogram(bytes: Uint8Array, name: string): Result<CdfIonogram, CdfProblem> {
  const read = readCdf(bytes, VARIABLES);
  if (!read.ok) return read;
  const cdf = read.value;
  const title = titleOf(cdf);
  const ampl = cdf.variables.get('ampl');
  const hasDepths = cdf.variables.has('v_height') || cdf.variables.has('delay_time');
  if (!hasDepths || ampl?.shape.length !== 1 || ampl.type === 'text') {
    return fail({ code: 'other_cdf', title, variables: cdf.names.slice(0, 6) });
  }

  const [stride] = ampl.shape;
  const { values } = ampl;
  // Junk records after the last line have no signal.
  let last = ampl.records * stride - 1;
  while (last >= 0 && Number(values[last]) === 0) last--;
  if (last < 0) return fail({ code: 'no_lines' });
  const lines = Math.floor(last / stride) + 1;
  const bins = BINS_OF_A_LINE.includes(stride) ? stride - CALIBRATION_BINS : stride;
  const tooLarge = checkPixels(lines * BLOCK.width, bins * BLOCK.height);
  if (tooLarge) return fail(tooLarge);

  const epoch = cdf.variables.get('Epoch');
  const linesMs = epoch ? timesMs({ ...epoch, values: epoch.values.slice(0, 2 * lines) }) : [];
  const { attributes, sounder, originMs, warnings } = readHeader(cdf, linesMs.at(0) ?? NaN);
  const sweep = findSweep(numbersOf(cdf, 'freq', lines), {
    linesMs: Array.from(linesMs.slice(0, lines), (ms) => ms - originMs),
    marksMs: numbersOf(cdf, 'Time_mark', MARKS),
    marksMhz: numbersOf(cdf, 'freq_mark', MARKS),
  });
  warnings.push(...sweep.warnings);
  const depth = depthMarkers(cdf, bins);
  if (depth.length === 0) warnings.push({ code: 'no_depths' });

  const frame: ImportedFrame = {
    name,
    attributes,
    sounder,
    raster: rasterOf((line, bin) => Number(values[line * stride + bin]), sweep, bins),
    calibration: {
      frequency: inPixels(fewestMarkers(sweep.markers, TOLERANCE.mhz), sweep.first, BLOCK.width),
      depth: inPixels(depth, 0, BLOCK.height),
    },
    points: [],
    simulated: /\bsimulat/i.test(title ?? ''),
  };
  return ok({ frame, warnings });
}
