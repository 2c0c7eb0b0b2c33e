// A pass's results as the section and the wave analysis take them. A sounding's id is its frame's name.
import { thicknessOfTable } from '../../core/context/tabulated';
import type { Thickness } from '../../core/context/thickness';
import { qualityOf } from '../../core/inversion/flags';
import type { Inversion } from '../../core/inversion/inversion';
import { HEIGHT_STEP_KM } from '../../core/inversion/sounding';
import type { SectionSounding } from '../../core/section/types';
import {
  isDensity,
  type WaveQuantity,
  type WaveSample,
  type WaveSettings,
} from '../../core/waves/types';
import { densityOf } from '../../core/waves/density';
import { profileTableOf } from '../../formats/archive/profileTable';
import type { Tabulated, Value } from '../../formats/table/tabulated';
import type { Frame, Settings } from '../schema';
import { indicesOf, type PassEntry } from './pass';
import { isTraceKind } from './points';
import { isUnchecked } from './proposals';

export interface InvertedEntry {
  entry: PassEntry;
  inversion: Inversion | null;
}

/** Points that nobody has checked may be another frame's, so their result does not count yet. */
export const trusted = ({ entry, inversion }: InvertedEntry): Inversion | null =>
  isUnchecked(entry.frame) ? null : inversion;

/** A series table's results stand for a frame until it has a trace of its own. */
export const tabulatedOf = ({ tabulated, points, unusable }: Frame): Tabulated | null =>
  tabulated && unusable === null && !points.some(({ kind }) => isTraceKind(kind))
    ? tabulated
    : null;

export function asInversion({
  foF2Mhz,
  hmF2Km,
  fnMhz,
  flags,
}: Tabulated): NonNullable<SectionSounding['inversion']> {
  const peak = foF2Mhz &&
    hmF2Km && {
      foF2Mhz: foF2Mhz.value,
      foF2SigmaMhz: foF2Mhz.sigma,
      hmF2Km: hmF2Km.value,
      hmF2SigmaKm: hmF2Km.sigma,
    };
  const profile = fnMhz.map(({ heightKm, value, sigma }) => ({
    heightKm,
    fnMhz: value,
    fnSigmaMhz: sigma,
    source: hmF2Km && heightKm < hmF2Km.value ? ('iri' as const) : ('measured' as const),
    support: hmF2Km && heightKm < hmF2Km.value ? ('model' as const) : ('echo' as const),
  }));
  return { status: peak ? 'ok' : 'no_peak', peak, profile, flags };
}

export const sectionSoundings = (pass: readonly InvertedEntry[]): SectionSounding[] =>
  pass.flatMap((inverted) => {
    const { frame, place } = inverted.entry;
    if (!place) return [];
    const tabulated = tabulatedOf(frame);
    const inversion = frame.points.length > 0 ? trusted(inverted) : null;
    return {
      id: frame.name,
      place,
      inversion: tabulated ? asInversion(tabulated) : inversion,
      indices: indicesOf(frame.attributes),
      estimated: inverted.entry.positionSource === 'station',
    };
  });

function quantityOf({ quantity: kind, heightKm, column }: Settings['waves']): WaveQuantity {
  if (kind === 'column') return { kind, name: column };
  return kind === 'fn' || kind === 'ne' ? { kind, heightKm } : { kind };
}

export function waveSettings({ waves, inversion }: Settings): WaveSettings {
  const { trend, harmonics, abscissa, fit, features } = waves;
  return {
    quantity: quantityOf(waves),
    trend,
    harmonics,
    abscissa,
    fit,
    features,
    map: inversion.map,
  };
}

function resultsOf(inverted: InvertedEntry): Tabulated {
  const { peak, profile = [], flags } = trusted(inverted) ?? {};
  return (
    tabulatedOf(inverted.entry.frame) ?? {
      foF2Mhz: peak ? { value: peak.foF2Mhz, sigma: peak.foF2SigmaMhz } : null,
      hmF2Km: peak ? { value: peak.hmF2Km, sigma: peak.hmF2SigmaKm } : null,
      fnMhz: profile.map(({ heightKm, fnMhz, fnSigmaMhz }) => ({
        heightKm,
        value: fnMhz,
        sigma: fnSigmaMhz,
      })),
      flags,
    }
  );
}

/** Between neighbouring heights of the usual table N is taken as exponential; never over more. */
function fnAt({ fnMhz }: Tabulated, heightKm: number): Value | null {
  const above = fnMhz.find((sample) => sample.heightKm >= heightKm);
  const below = fnMhz.findLast((sample) => sample.heightKm <= heightKm);
  if (!above || !below || above.heightKm - below.heightKm > HEIGHT_STEP_KM) return null;
  if (above === below) return above;
  const share = (heightKm - below.heightKm) / (above.heightKm - below.heightKm);
  const sigma =
    below.sigma === null || above.sigma === null
      ? null
      : below.sigma + share * (above.sigma - below.sigma);
  return { value: below.value * (above.value / below.value) ** share, sigma };
}

/** The inversion's, unless that is only extrapolated from the trace, or else the frame's own. */
function fnAtSatellite(inverted: InvertedEntry): Value | null {
  const { attributes, unusable } = inverted.entry.frame;
  const { density, flags } = trusted(inverted) ?? {};
  const value =
    density && !flags?.includes('density_estimated') ? density.fnMhz : attributes.fnSatMhz;
  return value === null || unusable !== null ? null : { value, sigma: null };
}

/** Of a table's profile, or else of the inversion. */
export function thicknessAt(inverted: InvertedEntry): Thickness | null {
  const { frame, place } = inverted.entry;
  const tabulated = tabulatedOf(frame);
  if (!tabulated) return trusted(inverted)?.thickness ?? null;
  return (place && thicknessOfTable(profileTableOf(tabulated, place.altKm))?.thickness) ?? null;
}

/** The series' columns that any profile with a peak gives. */
export const THICKNESS_COLUMNS = ['topside_tec_tecu', 'scale_height_km'];

function thicknessValue(inverted: InvertedEntry, name: string): Value | null {
  const found = THICKNESS_COLUMNS.includes(name) ? thicknessAt(inverted) : null;
  if (!found) return null;
  const [value, sigma] =
    name === 'scale_height_km'
      ? [found.scaleHeightKm, found.scaleHeightSigmaKm]
      : [found.tecTecu, found.tecSigmaTecu];
  return value === null ? null : { value, sigma };
}

/** For N, the fN that it is worked out from. */
function sourceOf(
  inverted: InvertedEntry,
  results: Tabulated,
  quantity: WaveQuantity,
): Value | null {
  if ('heightKm' in quantity) return fnAt(results, quantity.heightKm);
  if (quantity.kind === 'column')
    return results.others?.[quantity.name] ?? thicknessValue(inverted, quantity.name);
  if (quantity.kind === 'foF2') return results.foF2Mhz;
  return quantity.kind === 'hmF2' ? results.hmF2Km : fnAtSatellite(inverted);
}

/** By hand, or by the stretch of time that is fitted. */
export const isLeftOut = (frame: Frame, timeMs: number, { waves }: Settings): boolean =>
  frame.leftOutOfWaves || timeMs < (waves.fromMs ?? -Infinity) || timeMs > (waves.toMs ?? Infinity);

export function waveSamples(pass: readonly InvertedEntry[], settings: Settings): WaveSample[] {
  const { quantity } = waveSettings(settings);
  return pass.flatMap((inverted) => {
    const { frame, place } = inverted.entry;
    const results = resultsOf(inverted);
    const found = sourceOf(inverted, results, quantity);
    if (!place || !found) return [];
    const [value, sigma] = [found.value, found.sigma ?? undefined];
    const { flags } = results;
    const quality = flags && qualityOf(flags);
    return {
      id: frame.name,
      place,
      ...(isDensity(quantity) ? densityOf(value, sigma) : { value, sigma }),
      hmF2Km: results.hmF2Km?.value,
      indices: indicesOf(frame.attributes),
      leftOut:
        isLeftOut(frame, place.timeMs, settings) ||
        (settings.waves.leaveOutDoubtful && quality === 'doubtful'),
      quality,
      flags,
      positionEstimated: inverted.entry.positionSource === 'station',
    };
  });
}
