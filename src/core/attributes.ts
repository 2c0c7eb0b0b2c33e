// What is known of a frame besides its picture and its points. The document's schema, the tables,
// MAT files, the sounding's panel and the exports all follow from this one list.
import { phrase } from './language/translate';
import { SOUNDER_IDS } from './scaling/sounders';

interface Described {
  /** Its name in tables and MAT files, which is a public contract. */
  column: string;
  label: string;
  /** It takes no room in the panel or in a file until it has a value. */
  rare?: true;
  /** Other programs' tables may mean something else by this column, so no cell of it is an error. */
  lenient?: true;
}

export interface NumberAttribute extends Described {
  unit: string;
  low: number;
  high: number;
}

export interface ChoiceAttribute extends Described {
  choices: readonly string[];
}

export type AttributeSpec = NumberAttribute | ChoiceAttribute | (Described & { isTime: true });

/** `station` is an estimate from the receiving station, fH and the sounder's orbit. */
const POSITION_SOURCES = [
  'given',
  'tle',
  'interpolated',
  'ephemeris',
  'orbit_check',
  'station',
] as const;

// prettier-ignore
export const ATTRIBUTES = {
  timeMs: { column: 'time', label: phrase('Time'), isTime: true },
  latDeg: { column: 'lat', label: phrase('Latitude'), unit: '°', low: -90, high: 90 },
  lonDeg: { column: 'lon', label: phrase('Longitude'), unit: '°', low: -180, high: 360 },
  altKm: { column: 'alt_km', label: phrase('Height'), unit: ' km', low: 150, high: 20000 },
  fnSatMhz: { column: 'fn_sat_mhz', label: phrase('fN at the satellite'), unit: ' MHz', low: 0.01, high: 30 },
  fhSatMhz: { column: 'fh_sat_mhz', label: phrase('fH at the satellite'), unit: ' MHz', low: 0.005, high: 2.5 },
  dipDeg: { column: 'dip_deg', label: phrase('Dip'), unit: '°', low: -90, high: 90 },
  rz12: { column: 'rz12', label: 'Rz12', unit: '', low: 0, high: 300, rare: true },
  ig12: { column: 'ig12', label: 'IG12', unit: '', low: -50, high: 300, rare: true },
  altSigmaKm: { column: 'alt_sigma_km', label: phrase('Error of the height'), unit: ' km', low: 0, high: 2000, rare: true },
  climbKmS: { column: 'climb_km_s', label: phrase('Rate of climb'), unit: ` ${phrase('km/s')}`, low: -5, high: 5, rare: true },
  looks: { column: 'looks', label: phrase('Echoes come from'), choices: ['down', 'up'], rare: true },
  sounder: { column: 'sounder', label: phrase('Sounder'), choices: SOUNDER_IDS, rare: true, lenient: true },
  station: { column: 'station', label: phrase('Station'), unit: '', low: 0, high: 99, rare: true, lenient: true },
  positionSource: { column: 'position_source', label: phrase('Source of the position'), choices: POSITION_SOURCES, rare: true, lenient: true },
} as const satisfies Record<string, AttributeSpec>;

export type AttributeName = keyof typeof ATTRIBUTES;

export const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES) as AttributeName[];

export type AttributeValues = {
  [Name in AttributeName]: (typeof ATTRIBUTES)[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : number;
};

/** As the document holds them: null is unknown. */
export type Attributes = { [Name in AttributeName]: AttributeValues[Name] | null };

export const PLACE_NAMES = ['timeMs', 'latDeg', 'lonDeg', 'altKm'] as const;

export const byAttribute = <T>(make: (spec: AttributeSpec, name: AttributeName) => T) =>
  Object.fromEntries(ATTRIBUTE_NAMES.map((name) => [name, make(ATTRIBUTES[name], name)])) as Record<
    AttributeName,
    T
  >;

/** The attributes among a record's fields that have a value. */
export const knownAttributes = (record: Partial<Attributes>): Partial<AttributeValues> =>
  Object.fromEntries(
    ATTRIBUTE_NAMES.map((name) => [name, record[name] ?? null] as const).filter(
      ([, value]) => value !== null,
    ),
  );

/** What a file of these records has a field for. */
export const attributesToWrite = (records: readonly Partial<Attributes>[]): AttributeName[] =>
  ATTRIBUTE_NAMES.filter(
    (name) =>
      !('rare' in ATTRIBUTES[name]) || records.some((record) => (record[name] ?? null) !== null),
  );
