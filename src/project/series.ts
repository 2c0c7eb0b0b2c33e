// A pass's results as the section and the wave analysis take them. A sounding's id is its frame's name.
import type { Inversion } from '../core/inversion/inversion';
import { densityM3 } from '../core/physics/plasma';
import type { SectionSounding } from '../core/section/types';
import type { WaveQuantity, WaveSample, WaveSettings } from '../core/waves/types';
import { indicesOf, type PassEntry } from './pass';
import type { Settings } from './schema';

export interface InvertedEntry {
  entry: PassEntry;
  inversion: Inversion | null;
}

/** Points that nobody has checked may be another frame's, so their result does not count yet. */
const trusted = ({ entry, inversion }: InvertedEntry): Inversion | null =>
  entry.frame.unchecked ? null : inversion;

export const sectionSoundings = (pass: readonly InvertedEntry[]): SectionSounding[] =>
  pass.flatMap((inverted) => {
    const { frame, place } = inverted.entry;
    const inversion = trusted(inverted);
    if (!place) return [];
    return {
      id: frame.name,
      place,
      inversion: inversion?.points.length === 0 ? null : inversion,
      indices: indicesOf(frame.attributes),
    };
  });

export function waveSettings({ waves, inversion }: Settings): WaveSettings {
  const { quantity: kind, heightKm, trend, harmonics, abscissa, fit } = waves;
  const quantity: WaveQuantity = kind === 'fn' || kind === 'ne' ? { kind, heightKm } : { kind };
  return { quantity, trend, harmonics, abscissa, fit, map: inversion.map };
}

/** Between the tabulated heights, N is taken as exponential. */
function fnAt({ profile }: Inversion, heightKm: number): number | undefined {
  const next = profile.findIndex((sample) => sample.heightKm >= heightKm);
  if (next < 0) return undefined;
  const above = profile[next];
  if (above.heightKm === heightKm) return above.fnMhz;
  if (next === 0) return undefined;
  const below = profile[next - 1];
  const share = (heightKm - below.heightKm) / (above.heightKm - below.heightKm);
  return below.fnMhz * (above.fnMhz / below.fnMhz) ** share;
}

function valueOf(inversion: Inversion, quantity: WaveQuantity): number | undefined {
  if (!('heightKm' in quantity))
    return inversion.peak?.[quantity.kind === 'foF2' ? 'foF2Mhz' : 'hmF2Km'];
  const fnMhz = fnAt(inversion, quantity.heightKm);
  return fnMhz !== undefined && quantity.kind === 'ne' ? densityM3(fnMhz) : fnMhz;
}

export function waveSamples(pass: readonly InvertedEntry[], settings: Settings): WaveSample[] {
  const { quantity } = waveSettings(settings);
  const { fromMs, toMs } = settings.waves;
  return pass.flatMap((inverted) => {
    const { frame, place } = inverted.entry;
    const inversion = trusted(inverted);
    const value = inversion ? valueOf(inversion, quantity) : undefined;
    if (!place || value === undefined) return [];
    const outside = place.timeMs < (fromMs ?? -Infinity) || place.timeMs > (toMs ?? Infinity);
    return {
      id: frame.name,
      place,
      value,
      hmF2Km: inversion?.peak?.hmF2Km,
      indices: indicesOf(frame.attributes),
      leftOut: frame.leftOutOfWaves || outside,
    };
  });
}
