import type { Section } from '../../core/section/types';
import { VERSION } from '../../core/version';
import { FILL_VALUE, sectionFields, SOURCES, type SectionField } from '../binary/sectionFields';
import type { Provenance } from '../provenance';
import { netcdfFile, utf8, type NetcdfAttributes, type NetcdfVariable } from './write';

// Two soundings may have one time, so time cannot be the dimension: CF wants that strictly rising.
const ALONG = ['sounding'];
// CF 2.4 recommends that height run faster than time and than any dimension of another kind.
const TABLE = ['sounding', 'h_km'];
const COORDINATES = 'time lat lon alt_km mlat_deg distance_km id';

const numbers = (
  { name, longName, units, standardName, values }: SectionField,
  dimensions: string[],
  more: NetcdfAttributes = {},
): NetcdfVariable => ({
  name,
  dimensions,
  attributes: { long_name: longName, standard_name: standardName, units, ...more },
  values: Float64Array.from(values),
});

/** One text for each sounding, in a dimension of letters that is named after the variable. */
function texts(name: string, longName: string, lines: string[]): NetcdfVariable {
  const encoded = lines.map(utf8);
  const width = encoded.reduce((most, line) => Math.max(most, line.length), 1);
  const values = new Uint8Array(width * lines.length);
  encoded.forEach((line, i) => values.set(line, i * width));
  const attributes = { long_name: longName, _Encoding: 'utf-8' };
  return { name, dimensions: [...ALONG, `${name}_length`], attributes, values };
}

const CF_ATTRIBUTES = {
  Conventions: 'CF-1.8',
  title: 'Electron density in the plane of the orbit, from topside ionograms',
  source: 'Ionowave',
  history: `Written by Ionowave ${VERSION}`,
};

/** The section as classic netCDF under the CF conventions. */
export function sectionNetcdf(section: Section, provenance: Provenance): Uint8Array {
  const { track, heightsKm, columns } = section;
  const { positions, peaks, tables, sources, texts: words } = sectionFields(section);
  const data = { _FillValue: FILL_VALUE, coordinates: COORDINATES };
  const labels = words.map(({ name, longName, lines }) => texts(name, longName, lines));
  const height = {
    name: 'h_km',
    longName: 'height',
    standardName: 'height_above_reference_ellipsoid',
    units: 'km',
    values: heightsKm,
  };
  const time = {
    name: 'time',
    longName: 'start of the frame',
    standardName: 'time',
    units: 'milliseconds since 1970-01-01 00:00:00',
    values: track.points.map((point) => Math.round(point.timeMs)),
  };

  return netcdfFile({
    dimensions: {
      h_km: heightsKm.length,
      sounding: columns.length,
      ...Object.fromEntries(
        labels.map(({ name, values }) => [`${name}_length`, values.length / columns.length]),
      ),
    },
    attributes: { ...provenance, ...CF_ATTRIBUTES },
    variables: [
      numbers(height, ['h_km'], { axis: 'Z', positive: 'up' }),
      {
        name: 'sounding',
        dimensions: ALONG,
        attributes: { long_name: 'number of the sounding, in time order', units: '1' },
        values: Int32Array.from(columns, (_, i) => i + 1),
      },
      numbers(time, ALONG, { calendar: 'standard' }),
      ...positions.map((field) => numbers(field, ALONG)),
      ...labels,
      ...peaks.map((field) =>
        numbers(field, ALONG, { ...data, ancillary_variables: field.sigmaName }),
      ),
      ...tables.map((field) =>
        numbers(field, TABLE, {
          ...data,
          ancillary_variables: `source ${field.sigmaName ?? ''}`.trim(),
        }),
      ),
      {
        name: 'source',
        dimensions: TABLE,
        attributes: {
          long_name: 'whether a value is measured, or is IRI pinned to the measured peak',
          standard_name: 'status_flag',
          flag_values: Int8Array.from(SOURCES.keys()),
          flag_meanings: SOURCES.join(' '),
          coordinates: COORDINATES,
        },
        values: Int8Array.from(sources),
      },
    ],
  });
}
