import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cdfFile, FILL, ionogramCdf, LINES_MHZ, START_MS } from '../../../test/files/cdf';
import { hasReferenceData, referencePath } from '../../../test/reference/data';
import { invertSounding } from '../../core/inversion/inversion';
import { PAPER_SETTINGS } from '../../core/inversion/sounding';
import { piecewiseAxis } from '../../core/scaling/axis';
import { calibrationJson, readCalibration } from '../json/calibration';
import { readCdfIonogram } from './ionogram';
import { describeCdfProblem } from './messages';
import { readCdf } from './read';

function open(...args) {
  const { frame, warnings } = readCdfIonogram(ionogramCdf(...args), 'a').value;
  return { ...frame, codes: warnings.map((warning) => warning.code) };
}

/** The frequency and depth that the calibration gives the middle of the darkest pixels. */
function echoOf({ raster: { width, pixels }, calibration }) {
  const [first, last] = [pixels.indexOf(5), pixels.lastIndexOf(5)];
  const x = ((first % width) + (last % width) + 1) / 2;
  const y = (Math.floor(first / width) + Math.floor(last / width) + 1) / 2;
  return [
    piecewiseAxis(calibration.frequency).valueAt(x),
    piecewiseAxis(calibration.depth).valueAt(y),
  ];
}
const ECHO = [expect.closeTo(4.1, 6), expect.closeTo(600, 6)];
const allFill = (records) => records.map((r) => (Array.isArray(r) ? r.map(() => FILL) : FILL));
const rangeMhz = ({ calibration: { frequency } }) => [frequency[0].value, frequency.at(-1).value];

describe('an average ionogram', () => {
  it('may spell a variable’s name in another case, or pad it with blanks', () => {
    const bytes = ionogramCdf();
    bytes.write('AMPL  ', bytes.indexOf('ampl\0'));
    expect(echoOf(readCdfIonogram(bytes, 'a').value.frame)).toEqual(ECHO);
  });

  it('opens calibrated, without the fixed-frequency stretch or the calibration bins', () => {
    const frame = open();
    expect(frame).toMatchObject({ sounder: 'isis-2', simulated: false, codes: [] });
    expect(frame.attributes).toEqual({
      timeMs: START_MS,
      latDeg: 44.2,
      lonDeg: -78.5,
      altKm: 1412,
      fhSatMhz: 0.855,
    });
    expect(frame.calibration.frequency.map((marker) => marker.value)).toEqual([0.1, 2.1, 10.1]);
    expect([frame.raster.width, frame.raster.height]).toEqual([2 * 81, 3 * 200]);
    expect(echoOf(frame)).toEqual(ECHO);
    expect(readCalibration(calibrationJson(frame.calibration)).value).toEqual(frame.calibration);
  });

  it('takes the 335 bins of ISIS-1', () => {
    const frame = open({ satellite: [3] }, {}, 335);
    expect([frame.sounder, frame.raster.height, echoOf(frame)]).toEqual(['isis-1', 3 * 312, ECHO]);
  });

  it('keeps every line of a curved sweep within 0.5 kHz', () => {
    const freq = Array.from({ length: 600 }, (_, line) => 0.1 * 1.008 ** line);
    const { frequency } = open({ freq }).calibration;
    const errors = freq.map((mhz, line) =>
      Math.abs(piecewiseAxis(frequency).valueAt(2 * line + 1) - mhz),
    );
    expect(Math.max(...errors)).toBeLessThanOrEqual(0.0005);
    expect(frequency.length).toBeLessThan(150);
  });

  it.each([
    ['a fixed stretch just above the sweep’s start', (mhz, line) => (line < 20 ? 0.12 : mhz)],
    ['a fixed stretch at the sweep’s start', (mhz, line) => (line < 20 ? 0.1 : mhz)],
    ['a fixed stretch of fill', (mhz, line) => (line < 20 ? FILL : mhz)],
    ['a few lines of fill', (mhz, line) => (line >= 69 && line < 73 ? FILL : mhz)],
    ['a stray value', (mhz, line) => (line === 70 ? 19 : line === 30 ? 0.2 : mhz)],
  ])('is not misled by %s', (_, change) => {
    const frame = open({ freq: LINES_MHZ.map(change) });
    expect([echoOf(frame), frame.codes, frame.calibration.frequency.length]).toEqual([ECHO, [], 3]);
    expect(frame.raster.width).toBeLessThanOrEqual(2 * 81);
  });

  it.each([LINES_MHZ, allFill(LINES_MHZ)])(
    'drops junk records after the last line (%#)',
    (...mhz) => {
      const junk = (value) => (records) => [
        ...records.slice(0, -2),
        value(records),
        value(records),
      ];
      const frame = open({
        freq: [...mhz, 0, 0],
        Epoch: junk((times) => times[0]),
        ampl: junk((lines) => lines[0].map(() => 0)),
      });
      expect([frame.raster.width, echoOf(frame)]).toEqual([2 * 81, ECHO]);
    },
  );

  it('falls back on the markers’ times, then on the depth axis alone', () => {
    const timed = open({ freq: allFill(LINES_MHZ) });
    expect([timed.codes, echoOf(timed)]).toEqual([['from_marker_times'], ECHO]);
    const bare = open({ freq: allFill(LINES_MHZ), Time_mark: allFill });
    expect([bare.codes, bare.calibration.frequency, bare.raster.width]).toEqual([
      ['no_frequencies'],
      [],
      2 * 101,
    ]);
    expect(bare.calibration.depth).toEqual(timed.calibration.depth);
  });

  it('shows one sweep of several, and says so', () => {
    const twice = open({ freq: [...LINES_MHZ, ...LINES_MHZ] });
    expect([twice.codes, twice.raster.width, echoOf(twice)]).toEqual([
      ['several_sweeps'],
      2 * 81,
      ECHO,
    ]);
    const afterScrap = open({ freq: [...LINES_MHZ.slice(85), ...LINES_MHZ], Time_mark: allFill });
    expect(rangeMhz(afterScrap)).toEqual([0.1, 10.1]);
  });

  it('flags a fragment, a frame with no sweep, and mixed mode', () => {
    const fragment = open({ freq: LINES_MHZ.slice(0, 71) });
    expect([fragment.codes, rangeMhz(fragment)]).toEqual([['part_of_sweep'], [0.1, 4.1]]);
    const fixed = open({ freq: LINES_MHZ.map(() => 1.95) });
    expect([fixed.codes, fixed.calibration.frequency]).toEqual([['no_sweep'], []]);
    expect(open({ mixed_mode: [1] }).codes).toEqual(['mixed_mode']);
  });

  it('never passes fill on as a value', () => {
    const frame = open({
      year: [-2147483648],
      geo_coord: allFill,
      FH: allFill,
      v_height: allFill,
      satellite: [-2147483648],
    });
    expect([frame.attributes, frame.sounder, frame.codes]).toEqual([
      { timeMs: START_MS },
      undefined,
      ['no_position'],
    ]);
    expect(echoOf(frame)[1]).toBeCloseTo(599.585, 3);
    const bare = open({ doy: [400], Epoch: null, v_height: allFill, delay_time: null });
    expect([bare.codes, bare.calibration.depth]).toEqual([['no_time', 'no_depths'], []]);
    expect(open({ hr: [3] }).codes).toEqual(['times_differ']);
  });

  it('names a CDF of another kind, and one with no signal', () => {
    const cause = (bytes) => describeCdfProblem(readCdfIonogram(bytes, 'a').problem);
    const flux = [{ name: 'flux', type: 'float32', blocks: { 0: [1] } }];
    expect(cause(cdfFile(flux, { title: 'Solar wind' }))).toMatch(/another kind.*“Solar wind”/);
    expect(cause(cdfFile(flux))).toContain('variables are flux');
    expect(cause(ionogramCdf({ ampl: (lines) => [lines[0].map(() => 0)] }))).toContain('no lines');
  });
});

describe.skipIf(!hasReferenceData)('the simulated reference files', () => {
  const bytesAt = (time) =>
    readFileSync(referencePath(`cdf/simulated/i2_av_sim_1975076${time}_v01.cdf`));
  const frameAt = (time) => readCdfIonogram(bytesAt(time), time).value.frame;

  /** Model-labelled pixels along the middle of the first file's X trace, after its cut-off. */
  const X_PIXELS = [
    [263, 111],
    [267, 138],
    [271, 158],
    [277, 180],
    [285, 201],
    [307, 231],
    [323, 243],
    [343, 251],
    [373, 255],
    [403, 257],
    [453, 254],
    [503, 249],
    [563, 249],
    [623, 249],
    [663, 251],
    [703, 255],
    [739, 262],
    [761, 270],
    [773, 279],
    [779, 289],
    [781, 296],
    [783, 312],
  ];

  it('gives foF2 within 2% from points on the first one’s X trace', async () => {
    const { attributes, calibration, simulated } = frameAt('153748');
    const [frequency, depth] = [calibration.frequency, calibration.depth].map(piecewiseAxis);
    const points = [[258, 1.5], ...X_PIXELS].map(([x, y]) => ({
      mode: 'X',
      frequencyMhz: frequency.valueAt(x),
      depthKm: depth.valueAt(y),
    }));
    const { peak } = await invertSounding(
      { place: attributes, fhSatMhz: attributes.fhSatMhz, points },
      PAPER_SETTINGS,
    );
    expect(Math.abs(peak.foF2Mhz / 6.4 - 1)).toBeLessThan(0.02);
    expect(simulated).toBe(true);
  });

  it('calibrates each line of the first one’s sweep to its own frequency', () => {
    const { valueAt } = piecewiseAxis(frameAt('153748').calibration.frequency);
    const sweep = [
      ...readCdf(bytesAt('153748')).value.variables.get('freq').values.slice(149, 612),
    ];
    expect(sweep.map((_, line) => valueAt(2 * line + 1))).toEqual(
      sweep.map((mhz) => expect.closeTo(mhz, 8)),
    );
  });

  it('shows the second one’s 17 markers, and has only its depth axis', () => {
    const { raster, calibration } = frameAt('153810');
    const isLine = (x) =>
      Array.from({ length: 400 }, (_, y) => raster.pixels[(y + 3) * raster.width + x]).every(
        (grey) => grey < 16,
      );
    const middles = Array.from({ length: raster.width / 2 }, (_, line) => 2 * line + 1).filter(
      isLine,
    );
    expect(middles).toEqual([
      299, 335, 393, 451, 509, 567, 625, 683, 741, 823, 905, 987, 1031, 1075, 1119, 1163, 1209,
    ]);
    expect([calibration.frequency.length, calibration.depth.length]).toEqual([0, 2]);
  });
});
