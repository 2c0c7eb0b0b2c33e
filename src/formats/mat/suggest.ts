import { MODES } from '../../core/physics/plasma';
import type { Candidate } from './candidates';
import {
  likelyUnit,
  OPTIONAL_FIELDS,
  type FrequencyUnit,
  type Mapping,
  type OptionalField,
} from './mapping';

/** Each is matched against a name in lower case with no underscores. */
const NAMES: Record<OptionalField | 'frequency' | 'depth' | 'mode', RegExp> = {
  frequency: /^[oxz]?(f|fr|freq|freqs|frequency|frequencies)[oxz]?([mk]?hz)?$/,
  depth:
    /^[oxz]?(v|virt|virtual|apparent)?(depths?|ranges?|d|p|h|hv|hp|heights?)(prime)?[oxz]?(km)?$/,
  mode: /^(modes?|pol|polari[sz]ation|tracetype)$/,
  name: /^(id|name|label|file|filename)$/,
  time: /^(t|time|ut|utc|date|datetime|datenum|epoch)$/,
  lat: /^(g|geo|sat)?lat(itude)?(deg)?$/,
  lon: /^(g|geo|sat)?lon(g|gitude)?(deg)?$/,
  height: /^((sat)?alt(itude)?|hs|hsat|sath|satheight|height)(km)?$/,
  fn: /^(fns|fnsat)(mhz)?$/,
  fh: /^(fh|fhs|fhsat|fce|gyro)(mhz)?$/,
  dip: /^dip(deg)?$/,
};

/** A candidate's last name, and what stands before it. */
function partsOf({ path }: Candidate): { name: string; parent: string } {
  const dot = path.lastIndexOf('.') + 1;
  const name = path.slice(dot).replace('{:}', '').replaceAll('_', '').toLowerCase();
  return { name, parent: path.slice(0, dot) };
}

const longestOf = ({ parts }: Candidate): number =>
  [...parts.values()].reduce((most, values) => Math.max(most, values.length), 0);

export const suggestUnit = ({ parts }: Candidate): FrequencyUnit => likelyUnit(parts.values());

/** A guess from the names, for the user to confirm. What the names do not tell is left out. */
export function suggestMapping(candidates: readonly Candidate[]): Partial<Mapping> {
  const vectors = candidates.filter((c) => c.kind === 'numbers' && longestOf(c) > 1);
  const named = (field: keyof typeof NAMES, among: readonly Candidate[]): Candidate[] =>
    among.filter((candidate) => NAMES[field].test(partsOf(candidate).name));

  const frequency =
    named('frequency', vectors).at(0) ?? vectors.find(({ path }) => path.endsWith('(:,1)'));
  if (!frequency) return {};
  const { name, parent } = partsOf(frequency);
  const letter = (/^([oxz])f/.exec(name) ?? /([ox])([mk]?hz)?$/.exec(name))?.[1];
  const beside = vectors.filter(
    (c) => c !== frequency && c.size === frequency.size && partsOf(c).parent === parent,
  );
  const depths = named('depth', beside);
  const depth =
    depths.find((c) => letter !== undefined && partsOf(c).name.includes(letter)) ??
    depths.at(0) ??
    beside.find(({ path }) => path === frequency.path.replace(/\(:,1\)$/, '(:,2)'));

  const mapping: Partial<Mapping> = { frequency: frequency.path, unit: suggestUnit(frequency) };
  if (depth) mapping.depth = depth.path;
  const others = candidates.filter((c) => c !== frequency && c !== depth);
  const nearest = (field: keyof typeof NAMES): Candidate | undefined => {
    const all = named(field, others);
    return all.find((c) => partsOf(c).parent === parent) ?? all.at(0);
  };
  const mode = nearest('mode');
  const fixed = MODES.find((option) => option.toLowerCase() === letter);
  if (fixed) mapping.mode = { fixed };
  else if (mode?.kind === 'text') mapping.mode = { variable: mode.path };
  for (const field of OPTIONAL_FIELDS) {
    const path = nearest(field)?.path;
    if (path !== undefined) mapping[field] = path;
  }
  return mapping;
}
