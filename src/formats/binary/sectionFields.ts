// These names are a public contract: add to them, never rename or remove.
import { qualityOf } from '../../core/inversion/flags';
import { densityM3 } from '../../core/physics/plasma';
import type { Section, SectionColumn, TrackPoint } from '../../core/section/types';

/** Stands for an unknown value. No quantity of a section can be this. */
export const FILL_VALUE = -9999;

export const SOURCES = ['unknown', 'measured', 'modelled'] as const;

export interface SectionField {
  name: string;
  longName: string;
  /** As UDUNITS spells them. */
  units: string;
  standardName?: string;
  /** The field that holds its standard error. */
  sigmaName?: string;
  /** For a table, the first sounding's values come first, from the bottom up. */
  values: number[];
}

const filled = (value: number | null): number =>
  value !== null && Number.isFinite(value) ? value : FILL_VALUE;

function withSigma(field: SectionField, sigmaName: string, values: number[]): SectionField[] {
  const longName = `standard error of the ${field.longName}`;
  return [
    { ...field, sigmaName },
    { name: sigmaName, longName, units: field.units, values },
  ];
}

/** The numbers of a section under the names that its MAT and netCDF files share. */
export function sectionFields({ track, heightsKm, columns }: Section) {
  const along = (pick: (point: TrackPoint) => number): number[] => track.points.map(pick);
  const table = (pick: (column: SectionColumn, row: number) => number | null): number[] =>
    columns.flatMap((column) => heightsKm.map((_, row) => filled(pick(column, row))));

  const positions: SectionField[] = [
    {
      name: 'lat',
      longName: 'geodetic latitude',
      units: 'degrees_north',
      standardName: 'latitude',
      values: along((point) => point.latDeg),
    },
    {
      name: 'lon',
      longName: 'longitude',
      units: 'degrees_east',
      standardName: 'longitude',
      values: along((point) => point.lonDeg),
    },
    {
      name: 'alt_km',
      longName: 'height of the satellite',
      units: 'km',
      values: along((point) => point.altKm),
    },
    {
      name: 'mlat_deg',
      longName: 'centred-dipole latitude',
      units: 'degree',
      values: along((point) => point.mlatDeg),
    },
    {
      name: 'distance_km',
      longName: 'distance flown',
      units: 'km',
      values: along((point) => point.distanceKm),
    },
  ];
  const peaks: SectionField[] = [
    ...withSigma(
      {
        name: 'foF2_mhz',
        longName: 'critical frequency of the F2 layer',
        units: 'MHz',
        values: columns.map((column) => filled(column.foF2Mhz)),
      },
      'foF2_sigma_mhz',
      columns.map((column) => filled(column.foF2SigmaMhz)),
    ),
    ...withSigma(
      {
        name: 'hmF2_km',
        longName: 'height of the F2 peak',
        units: 'km',
        values: columns.map((column) => filled(column.hmF2Km)),
      },
      'hmF2_sigma_km',
      columns.map((column) => filled(column.hmF2SigmaKm)),
    ),
  ];
  const fnMhz = table((column, row) => column.fnMhz[row]);
  const tables: SectionField[] = [
    ...withSigma(
      { name: 'fn_mhz', longName: 'plasma frequency', units: 'MHz', values: fnMhz },
      'fn_sigma_mhz',
      table((column, row) => column.fnSigmaMhz[row]),
    ),
    {
      name: 'ne_m3',
      longName: 'electron density',
      units: 'm-3',
      values: fnMhz.map((value) => (value === FILL_VALUE ? value : densityM3(value))),
    },
    {
      name: 'percent_of_iri',
      longName: 'electron density as a share of unpinned IRI',
      units: 'percent',
      values: table((column, row) => column.percentOfIri[row]),
    },
    {
      name: 'gap',
      longName: '1 where no echo comes from this height, so that the value is bridged',
      units: '1',
      values: table((column, row) =>
        column.fnMhz[row] === null ? null : Number(column.bridged[row]),
      ),
    },
  ];
  const sources = table((column, row) =>
    SOURCES.indexOf(
      filled(column.fnMhz[row]) === FILL_VALUE
        ? 'unknown'
        : column.modelled[row]
          ? 'modelled'
          : 'measured',
    ),
  );
  const texts = [
    { name: 'id', longName: 'name of the sounding', lines: columns.map(({ id }) => id) },
    {
      name: 'status',
      longName: 'outcome of the inversion',
      lines: columns.map(({ status }) => status),
    },
    {
      name: 'quality',
      longName: 'good or doubtful, where there is a profile',
      lines: columns.map(({ fnMhz: own, flags }) =>
        own.some((value) => value !== null) ? qualityOf(flags) : '',
      ),
    },
    {
      name: 'flags',
      longName: 'codes of what is doubted or noted',
      lines: columns.map(({ flags }) => flags.join(' ')),
    },
  ];
  return { positions, peaks, tables, sources, texts };
}
