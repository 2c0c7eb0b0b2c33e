import { parseIndexFile } from '../../core/models/iri/indexFile';
import { readElementSets } from '../../core/models/orbit/tleLines';
import { readCalibration } from '../../formats/json/calibration';
import { readEphemeris } from '../../formats/positions/ephemeris';
import { positionsKind } from '../../formats/positions/kind';
import { readForeignTable } from '../../formats/table/mapping';
import { ownJsonAsCsv } from '../../formats/table/ownJson';
import { readTabulated } from '../../formats/table/tabulated';
import { readRecordedTraces } from '../../formats/table/traces';
import { decodeText } from '../../formats/text/decode';
import type { DateOrder } from '../../formats/text/time';
import { refused, type Content } from './opened';

export function readTableContent(bytes: Uint8Array, dateOrder?: DateOrder): Content {
  const kind = positionsKind(bytes);
  if (kind === 'ephemeris') {
    const read = readEphemeris(bytes, dateOrder);
    return read.ok
      ? { kind, places: read.value.rows, problems: read.value.problems }
      : refused({ code: 'bad_table', cause: read.problem });
  }
  const traces = readRecordedTraces(bytes);
  if (traces.ok) return { kind: 'traces', ...traces.value };
  const soundings = readTabulated({ bytes, dateOrder });
  if (soundings.ok) return { kind: 'soundings', ...soundings.value };
  // Anything but missing columns is a fault of a table that is ours.
  const cause = [soundings.problem, traces.problem].find(({ code }) => code !== 'missing_columns');
  if (cause) return refused({ code: 'bad_table', cause });
  const table = readForeignTable(bytes);
  if (!table.ok) return refused({ code: 'not_a_table' });
  return table.value.columns.some(({ name }) => name === 'ionowave_version')
    ? refused({ code: 'own_result' })
    : { kind: 'foreignTable', table: table.value };
}

export function readTextContent(
  bytes: Uint8Array,
  fileName: string,
  dateOrder?: DateOrder,
): Content {
  const text = decodeText(bytes) ?? '';
  if (/^\s*\{/.test(text) && ownJsonAsCsv(text) === null) {
    const calibration = readCalibration(text);
    if (calibration.ok) return { kind: 'calibration', calibration: calibration.value };
    return calibration.problem.code !== 'not_json' && text.includes('"false_alarm_probability"')
      ? refused({ code: 'own_result' })
      : refused({ code: 'bad_calibration', cause: calibration.problem });
  }
  if (positionsKind(bytes) === 'tle' || /^ *1 [ \dA-Z]\d{4}[UCS] /m.test(text)) {
    const orbit = readElementSets(text);
    return orbit.ok
      ? { kind: 'tle', text }
      : refused({ code: 'bad_elements', cause: orbit.problem });
  }
  // IRI's ig_rz.dat has nothing but numbers and commas, under a line of three and a line of four.
  if (/^\s*(\d+, *){2}\d{4},?\s+\d+, *\d{4}, *\d+, *\d{4},?\s/.test(text.replace(/^#.*$/gm, ''))) {
    const indices = parseIndexFile(text);
    return indices.ok
      ? { kind: 'indices', table: indices.value }
      : refused({ code: 'bad_indices', cause: indices.problem });
  }
  const table = readTableContent(bytes, dateOrder);
  const extension = /\.(png|jpe?g|tiff?|bmp|gif|webp|cdf|mat|wav|xlsx)$/i
    .exec(fileName)?.[1]
    .toUpperCase();
  return table.kind === 'refused' && extension ? refused({ code: 'only_text', extension }) : table;
}
