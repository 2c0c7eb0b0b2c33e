import Papa from 'papaparse';
import { isoTime } from '../../core/place';
import { fail, ok, type Result } from '../../core/result';
import { recordsCsv, type FlatRecord } from '../../formats/table/records';
import { seriesCsv, type SeriesEntry } from '../../formats/table/series';
import { SOUNDING_COLUMNS } from '../../formats/table/soundings';
import type { PassEntry } from '../derived/pass';
import { isLeftOut, tabulatedOf, type InvertedEntry } from '../derived/series';
import type { Frame } from '../schema';
import type { ExportProblem } from './messages';
import { stampedJson, stampOf } from './provenance';
import {
  absentees,
  countNote,
  hasValues,
  resultOf,
  statusOf,
  valuesOf,
  type Export,
  type Snapshot,
} from './snapshot';

type Row = SeriesEntry['row'];
type Placed = InvertedEntry & { row: Row };

const marksDensity = ({ sounding }: PassEntry): boolean =>
  sounding?.fnSatMhz === undefined &&
  (sounding?.resonances?.some((mark) => mark.kind !== 'gyro') ?? false);

/** The traces table has no place for resonances, so the fN and fH that they gave stand for them. */
export function satelliteValues(inverted: InvertedEntry) {
  const { fnSatMhz, fhSatMhz, dipDeg } = inverted.entry.frame.attributes;
  const { density, satellite } = resultOf(inverted) ?? {};
  return {
    fnSatMhz: fnSatMhz ?? (marksDensity(inverted.entry) ? density?.fnMhz : undefined),
    fhSatMhz: fhSatMhz ?? (satellite?.fhSource === 'harmonics' ? satellite.fhMhz : undefined),
    dipDeg: dipDeg ?? undefined,
  };
}

const placedFrames = ({ pass }: Snapshot): Placed[] =>
  pass.flatMap((inverted) => {
    const { frame, place } = inverted.entry;
    if (!place) return [];
    const { rz12, ig12 } = frame.attributes;
    const row = {
      id: frame.name,
      ...place,
      file: frame.image?.fileName ?? frame.awaitedFile ?? undefined,
      ...satelliteValues(inverted),
      ...(rz12 !== null && ig12 !== null && { rz12, ig12 }),
    };
    return { ...inverted, row };
  });

function soundingRecord({ row, entry }: Placed): FlatRecord {
  const keys = (Object.keys(SOUNDING_COLUMNS) as (keyof typeof SOUNDING_COLUMNS)[]).filter(
    (key) => key in row,
  );
  const cells = keys.map((key): [string, FlatRecord[string]] => [
    SOUNDING_COLUMNS[key].name,
    key === 'timeMs' ? isoTime(row.timeMs) : (row[key] ?? null),
  ]);
  return {
    ...Object.fromEntries(cells),
    rz12: row.rz12 ?? null,
    ig12: row.ig12 ?? null,
    position_source: entry.positionSource,
  };
}

export function soundingsCsv(snapshot: Snapshot): Export {
  const placed = placedFrames(snapshot);
  if (placed.length === 0) return fail({ code: 'no_places' });
  const { project } = snapshot;
  const records = placed.map((each) => ({
    ...soundingRecord(each),
    status: statusOf(each),
    unusable: each.entry.frame.unusable,
    notes: each.entry.frame.notes,
    ...stampOf(project, each.entry.frame),
  }));
  const isSmooth = project.settings.inversion.method === 'smooth';
  const notes = [
    ...countNote('placeless_left_out', snapshot, ({ place }) => !place),
    ...(isSmooth ? countNote('resonances_as_values', snapshot, marksDensity) : []),
  ];
  return ok({ content: recordsCsv(records), notes });
}

/** An imported series may have only one of the peak's two values. */
function tabulatedPeak(frame: Frame): FlatRecord {
  const { foF2Mhz, hmF2Km } = tabulatedOf(frame) ?? {};
  return {
    ...(foF2Mhz && { foF2_mhz: foF2Mhz.value, foF2_sigma_mhz: foF2Mhz.sigma }),
    ...(hmF2Km && { hmF2_km: hmF2Km.value, hmF2_sigma_km: hmF2Km.sigma }),
  };
}

/** The command line's own series table, read back, so that the two cannot drift apart. */
function seriesRecords(snapshot: Snapshot): Result<FlatRecord[], ExportProblem> {
  const placed = placedFrames(snapshot);
  if (!placed.some(hasValues)) return fail({ code: 'no_profiles' });
  const table = seriesCsv(placed.map((each) => ({ row: each.row, inversion: valuesOf(each) })));
  const { data } = Papa.parse<Record<string, string>>(table, {
    header: true,
    delimiter: ',',
    newline: '\n',
  });
  const valueOf = (cell: string): FlatRecord[string] =>
    cell === '' ? null : Number.isNaN(Number(cell)) ? cell : Number(cell);
  return ok(
    placed.map((each, i) => {
      const own = soundingRecord(each);
      const results = Object.entries(data[i]).filter(([name]) => !(name in own));
      const { frame } = each.entry;
      return {
        ...own,
        ...Object.fromEntries(results.map(([name, cell]) => [name, valueOf(cell)])),
        ...tabulatedPeak(frame),
        status: statusOf(each),
        lowest_echo_km: resultOf(each)?.lowestEchoKm ?? null,
        modelled_below_km: valuesOf(each)?.peak?.hmF2Km ?? null,
        left_out_of_waves: isLeftOut(frame, each.row.timeMs, snapshot.project.settings),
        ...stampOf(snapshot.project, frame),
      };
    }),
  );
}

export function seriesFile(snapshot: Snapshot, format: 'csv' | 'json'): Export {
  const records = seriesRecords(snapshot);
  if (!records.ok) return records;
  const { project } = snapshot;
  const content =
    format === 'json' ? stampedJson(project, { series: records.value }) : recordsCsv(records.value);
  return ok({ content, notes: absentees(snapshot) });
}
