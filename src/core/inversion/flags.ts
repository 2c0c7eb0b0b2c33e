/** The codes that stay with a result. They are a public contract: add to them, never rename. */
import { phrase, t } from '../language/translate';

export type Quality = 'good' | 'doubtful';

interface Flag {
  /** A doubt makes a result doubtful. A note only says how it came about. */
  kind: 'doubt' | 'note';
  label: string;
  words: string;
}

const doubt = (label: string, words: string): Flag => ({ kind: 'doubt', label, words });
const note = (label: string, words: string): Flag => ({ kind: 'note', label, words });

/** These come with a sounding or its points, from whatever read the picture. */
// prettier-ignore
const GIVEN = {
  spread_echoes: doubt(phrase('spread echoes'), phrase('The echoes are spread, so they may not come from straight below.')),
  weak_echoes: doubt(phrase('weak echoes'), phrase('The echoes are weak or broken.')),
  trace_gap: doubt(phrase('gap in the trace'), phrase('No echo comes from a stretch of the profile, so that part is a guess.')),
  modes_unclear: doubt(phrase('modes unclear'), phrase('It is unclear which trace is O and which is X.')),
  start_unseen: doubt(phrase('start not seen'), phrase('Nothing in the picture gives the density at the satellite.')),
  echoes_unexplained: doubt(phrase('echoes unexplained'), phrase('No one profile explains all the echoes in the picture.')),
  peak_uncertain: doubt(phrase('peak uncertain'), phrase('The picture leaves foF2 or hmF2 uncertain.')),
  calibration_doubtful: doubt(phrase('calibration in doubt'), phrase('The frequency or depth scale of the picture may be wrong.')),
  position_doubtful: doubt(phrase('position in doubt'), phrase('The time or the position may be wrong.')),
  year_uncertain: doubt(phrase('year uncertain'), phrase('The film’s code leaves the year uncertain.')),
  automatic: note(phrase('automatic points'), phrase('The points were found automatically, and share their errors.')),
  thick: note(phrase('thick echoes'), phrase('The echoes are thick, so the errors are wider.')),
  faded: note(phrase('trace fades'), phrase('The trace fades with no cusp seen.')),
  cusp: note(phrase('cusp seen'), phrase('The trace was seen to turn down at its cusp.')),
} satisfies Record<string, Flag>;

/** The inversion finds these afresh each time, so one that comes with a sounding is dropped. */
// prettier-ignore
const FOUND = {
  depths_halved: doubt(phrase('depths halved?'), phrase('The depths may be halved by a wrong range marker.')),
  depths_doubled: doubt(phrase('depths doubled?'), phrase('The depths may be doubled by a wrong range marker.')),
  depths_in_ms: doubt(phrase('depths in ms?'), phrase('The depths may be delays in milliseconds.')),
  depths_as_heights: doubt(phrase('heights for depths?'), phrase('The depths may be heights above the ground.')),
  height_mistyped: doubt(phrase('height mistyped?'), phrase('The satellite’s height may be mistyped.')),
  dip_in_radians: doubt(phrase('dip in radians?'), phrase('The dip may be in radians.')),
  peak_implausible: doubt(phrase('implausible peak'), phrase('The layer lies far from where one is expected.')),
  off_orbit: doubt(phrase('off the orbit'), phrase('The sounder’s orbit does not reach this position.')),
  field_unlike_igrf: doubt(phrase('field unlike IGRF'), phrase('The given fH or dip is far from IGRF’s.')),
  traces_disagree: doubt(phrase('O and X disagree'), phrase('The O and X traces disagree by far more than their points scatter.')),
  densities_disagree: doubt(phrase('marks disagree'), phrase('The marks give different densities at the satellite.')),
  ground_disagrees: doubt(phrase('ground echoes disagree'), phrase('The ground echoes do not suit the traces, and are left out.')),
  wrong_mode: doubt(phrase('wrong mode?'), phrase('Some points seem to have the wrong mode.')),
  poor_fit: doubt(phrase('poor fit'), phrase('The points agree badly with any one profile.')),
  point_suspect: doubt(phrase('suspect point'), phrase('The profile follows a point that lies far off the others.')),
  wide_gap: doubt(phrase('wide gap'), phrase('Much of the profile lies in a gap with no echo.')),
  may_look_up: doubt(phrase('below the peak?'), phrase('The satellite may be below the peak, with its echoes coming from above.')),
  position_estimated: doubt(phrase('position estimated'), phrase('The satellite’s position is only an estimate.')),
  motion_unknown: doubt(phrase('motion unknown'), phrase('The satellite’s climb during the sweep could not be allowed for.')),
  short_of_cusp: note(phrase('short of the cusp'), phrase('The trace stops short of its cusp, so the peak is less certain.')),
  peak_from_ground: note(phrase('peak from ground echoes'), phrase('The peak rests on the ground echoes.')),
  gap: note(phrase('stretch with no echo'), phrase('A stretch of the profile is bridged between two echoes.')),
  density_estimated: note(phrase('fN estimated'), phrase('fN at the satellite is extrapolated from the trace.')),
  points_left_out: note(phrase('points left out'), phrase('Some points or marks are left out.')),
  points_merged: note(phrase('points merged'), phrase('Repeated or dense points are merged.')),
  bottomside_unlike_iri: note(phrase('bottomside unlike IRI'), phrase('The modelled part below the peak does not suit what was measured.')),
  indices_forecast: note(phrase('forecast indices'), phrase('The modelled part rests on forecast solar indices.')),
  no_indices: note(phrase('no solar indices'), phrase('There are no solar indices for the date, and so no modelled part.')),
} satisfies Record<string, Flag>;

export type FoundFlag = keyof typeof FOUND;
export type FlagCode = keyof typeof GIVEN | FoundFlag;

const FLAGS = new Map<string, Flag>(Object.entries({ ...GIVEN, ...FOUND }));

export const FLAG_CODES = [...FLAGS.keys()] as FlagCode[];

/** One sentence. An unknown code stands for itself. */
export const describeFlag = (code: string): string => t(FLAGS.get(code)?.words ?? code);

/** A few words, for lists and legends. */
export const flagLabel = (code: string): string => t(FLAGS.get(code)?.label ?? code);

/** A code that another program wrote counts as a doubt. */
export const isDoubt = (code: string): boolean => FLAGS.get(code)?.kind !== 'note';

export const qualityOf = (flags: readonly string[]): Quality =>
  flags.some(isDoubt) ? 'doubtful' : 'good';

/** Each code once, the doubts first. */
export function joinFlags(given: readonly string[], found: readonly FoundFlag[]): string[] {
  const all = [...new Set([...given.filter((code) => !Object.hasOwn(FOUND, code)), ...found])];
  return [...all.filter(isDoubt), ...all.filter((code) => !isDoubt(code))];
}
