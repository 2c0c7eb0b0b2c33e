// What our own files record besides the data, so that they open to the results that they were made with.
import type { AttributeValues } from '../core/attributes';
import { RESONANCE_KINDS, type Resonance } from '../core/physics/resonances';

/** The columns, or MAT fields, that hold settings. */
export const RECORDED_NAMES = ['method', 'modes', 'mg', 'map', 'wave_settings'] as const;

/** As text, unchecked. */
export type Recorded = Partial<Record<(typeof RECORDED_NAMES)[number], string>>;

/** The operator's marks on a frame, under their names in a table. */
export interface FrameMarks {
  notes?: string;
  unusable?: string;
  leftOut?: true;
  /** As `spikesText` writes them. */
  spikes?: string;
}

type AtSatellite = Partial<Pick<AttributeValues, 'fnSatMhz' | 'fhSatMhz'>>;

const GIVEN_NAMES = { fnSatMhz: 'fN', fhSatMhz: 'fH' } as const;

/** As `gyro:1.68 plasma:0.36 fH:0.84`: the marked spikes, then the values that the row has from them. */
export const spikesText = (
  spikes: readonly Resonance[],
  { fnSatMhz, fhSatMhz }: AtSatellite,
): string =>
  [
    ...spikes.map(({ kind, frequencyMhz }) => `${kind}:${frequencyMhz}`),
    ...(fnSatMhz === undefined ? [] : [`${GIVEN_NAMES.fnSatMhz}:${fnSatMhz}`]),
    ...(fhSatMhz === undefined ? [] : [`${GIVEN_NAMES.fhSatMhz}:${fhSatMhz}`]),
  ].join(' ');

/** A spreadsheet may round a number, while a person would change it by more. */
const SAME_SHARE = 1e-6;

/** The spikes, and the row without the values that only stood for them. One that was edited since stays. */
export function readSpikes<Row extends AtSatellite>(
  text: string,
  row: Row,
): { spikes: Resonance[]; row: Row } {
  const pairs = text
    .split(/ +/)
    .map((pair) => ({ name: pair.split(':')[0], mhz: Number(pair.split(':')[1]) }));
  const spikes = pairs.flatMap(({ name, mhz }) => {
    const kind = RESONANCE_KINDS.find((each) => each === name);
    return kind && mhz > 0 && Number.isFinite(mhz) ? { kind, frequencyMhz: mhz } : [];
  });
  const own = (key: keyof AtSatellite): number | undefined =>
    pairs.some(
      ({ name, mhz }) =>
        name === GIVEN_NAMES[key] && Math.abs(mhz / (row[key] ?? NaN) - 1) < SAME_SHARE,
    )
      ? undefined
      : row[key];
  return { spikes, row: { ...row, fnSatMhz: own('fnSatMhz'), fhSatMhz: own('fhSatMhz') } };
}
