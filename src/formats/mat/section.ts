import { isoTime } from '../../core/place';
import type { Section } from '../../core/section/types';
import { FILL_VALUE, sectionFields, SOURCES } from '../binary/sectionFields';
import type { Provenance } from '../provenance';
import { toDatenum } from './types';
import { matCells, matFile, matNumbers, matScalar, matText, type Encoded } from './write';

/** The section with a row for each height and a column for each sounding, as `contourf` takes it. */
export function sectionMat(section: Section, provenance: Provenance): Uint8Array {
  const { track, heightsKm, columns } = section;
  const { positions, peaks, tables, sources, texts: words } = sectionFields(section);
  const row = (values: number[]): Encoded => matNumbers(values, [1, values.length]);
  const texts = (values: readonly string[]): Encoded => matCells(values.map((v) => matText(v)));
  const matrix = (values: number[]): Encoded =>
    matNumbers(values, [heightsKm.length, columns.length]);

  const variables: Record<string, Encoded> = {
    h_km: matNumbers(heightsKm),
    ...Object.fromEntries(words.map(({ name, lines }) => [name, texts(lines)])),
    time: texts(track.points.map((point) => isoTime(point.timeMs))),
    time_datenum: row(track.points.map((point) => toDatenum(point.timeMs))),
    source: matrix(sources),
    source_meanings: texts(SOURCES),
    fill_value: matScalar(FILL_VALUE),
  };
  for (const { name, values } of [...positions, ...peaks]) variables[name] = row(values);
  for (const { name, values } of tables) variables[name] = matrix(values);
  return matFile('section', variables, provenance);
}
