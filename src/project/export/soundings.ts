import Papa from 'papaparse';
import { attributesToWrite, knownAttributes, type AttributeValues } from '../../core/attributes';
import { surroundingsOf } from '../../core/context/surroundings';
import { fail, ok, type Result } from '../../core/result';
import { spikesText, type FrameMarks } from '../../formats/recorded';
import { recordsCsv, type FlatRecord } from '../../formats/table/records';
import { seriesCsv, type SeriesEntry } from '../../formats/table/series';
import { SOUNDING_COLUMNS, soundingCell, type SoundingKey } from '../../formats/table/soundings';
import { indicesOf, type PassEntry } from '../derived/pass';
import { readPoints } from '../derived/points';
import { isLeftOut, tabulatedOf, thicknessAt, type InvertedEntry } from '../derived/series';
import { waveSettingsText } from '../recorded';
import type { Frame, Project } from '../schema';
import type { ExportProblem } from './messages';
import { stampedJson, stampOf } from './provenance';
import {
  absentees,
  countNote,
  hasValues,
  isCounted,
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

/** Other programs have no place for resonances, so the fN and fH that those gave stand for them. */
function fromResonances(inverted: InvertedEntry) {
  const { density, satellite } = resultOf(inverted) ?? {};
  return knownAttributes({
    fnSatMhz: marksDensity(inverted.entry) ? density?.fnMhz : undefined,
    fhSatMhz: satellite?.fhSource === 'harmonics' ? satellite.fhMhz : undefined,
  });
}

/** A frame's attributes as files give them. */
export function exportedAttributes(inverted: InvertedEntry): Partial<AttributeValues> {
  const { frame, place, sounding, positionSource, altSigmaKm, climbKmS } = inverted.entry;
  const found = {
    climbKmS,
    altSigmaKm,
    positionSource: positionSource === 'station' ? positionSource : null,
    sounder: frame.attributes.sounder ?? sounding?.sounder,
  };
  const { rz12, ig12, ...given } = knownAttributes({ ...frame.attributes, ...found });
  return { ...fromResonances(inverted), ...given, ...indicesOf(frame.attributes), ...place };
}

/** What the operator has marked on a frame, besides its traces. */
export function exportedMarks(inverted: InvertedEntry, { settings }: Project): FrameMarks {
  const { frame } = inverted.entry;
  const { resonances } = readPoints(frame);
  return {
    notes: frame.notes,
    unusable: frame.unusable ?? undefined,
    leftOut: isLeftOut(frame, frame.attributes.timeMs ?? NaN, settings) || undefined,
    spikes:
      resonances.length > 0 && isCounted(inverted)
        ? spikesText(resonances, fromResonances(inverted))
        : undefined,
  };
}

/** The wave fit's settings, where any is not the default. */
export function waveRecord({ settings }: Project): { wave_settings?: string } {
  const text = waveSettingsText(settings);
  return text === '' ? {} : { wave_settings: text };
}

const placedFrames = ({ pass }: Snapshot): Placed[] =>
  pass.flatMap((inverted) => {
    const { frame, place } = inverted.entry;
    if (!place) return [];
    const file = frame.image?.fileName ?? frame.awaitedFile ?? undefined;
    return {
      ...inverted,
      row: { id: frame.name, ...exportedAttributes(inverted), ...place, file },
    };
  });

/** Released tables have these columns even where they are empty. */
const ALWAYS_WRITTEN = new Set<SoundingKey>(['file', 'rz12', 'ig12', ...attributesToWrite([])]);

function soundingRecord({ row, entry }: Placed): FlatRecord {
  const cells = (Object.keys(SOUNDING_COLUMNS) as SoundingKey[])
    .filter((key) => ALWAYS_WRITTEN.has(key) || row[key] !== undefined)
    .map((key): [string, FlatRecord[string]] => [
      SOUNDING_COLUMNS[key].name,
      soundingCell(row, key) ?? null,
    ]);
  return {
    ...Object.fromEntries(cells),
    position_source: entry.positionSource,
    ...(entry.passNumber && { pass: entry.passNumber }),
    ...(entry.flags.length > 0 && { flags: entry.flags.join(' ') }),
  };
}

export function soundingsCsv(snapshot: Snapshot): Export {
  const placed = placedFrames(snapshot);
  if (placed.length === 0) return fail({ code: 'no_places' });
  const { project } = snapshot;
  const records = placed.map((each) => {
    const { notes, unusable, leftOut, spikes } = exportedMarks(each, project);
    return {
      ...soundingRecord(each),
      status: statusOf(each),
      unusable,
      notes,
      ...stampOf(project, each.entry.frame),
      ...(leftOut && { left_out_of_waves: true }),
      ...(spikes && { spikes }),
      ...waveRecord(project),
    };
  });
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
  // The pass that a table gave a frame may not be the one that it is in now.
  const { pass, ...others } = tabulatedOf(frame)?.others ?? {};
  return {
    ...Object.fromEntries(Object.entries(others).map(([name, { value }]) => [name, value])),
    ...(foF2Mhz && { foF2_mhz: foF2Mhz.value, foF2_sigma_mhz: foF2Mhz.sigma }),
    ...(hmF2Km && { hmF2_km: hmF2Km.value, hmF2_sigma_km: hmF2Km.sigma }),
  };
}

/** The command line's own series table, read back, so that the two cannot drift apart. */
function seriesRecords(snapshot: Snapshot): Result<FlatRecord[], ExportProblem> {
  const placed = placedFrames(snapshot);
  if (!placed.some(hasValues)) return fail({ code: 'no_profiles' });
  const table = seriesCsv(
    placed.map((each) => {
      const values = valuesOf(each);
      const inversion = values && { ...values, thickness: thicknessAt(each) };
      return { row: each.row, inversion, surroundings: surroundingsOf(each.row) };
    }),
  );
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
      const results = Object.entries(data[i]).filter(
        ([name]) => !(name in own) || name === 'flags',
      );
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
        ...(frame.unusable !== null && { unusable: frame.unusable }),
        ...(frame.notes && { notes: frame.notes }),
        ...waveRecord(snapshot.project),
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
