// Reads a file with names of its own, as the user has mapped them.
import type { Candidate } from '../../formats/mat/candidates';
import { applyMapping, type Mapping } from '../../formats/mat/mapping';
import { mappedGrid, type ForeignTable, type TableMapping } from '../../formats/table/mapping';
import { readTabulated } from '../../formats/table/tabulated';
import { readTraces } from '../../formats/table/traces';
import { openedFrame } from './images';
import { refused, stemOf, type Content, type Opened } from './opened';

function tableContent(table: ForeignTable, mapping: TableMapping): Content {
  const grid = mappedGrid(table, mapping);
  const read = mapping.kind === 'traces' ? readTraces(grid) : readTabulated(grid);
  if (!read.ok) return refused({ code: 'bad_table', cause: read.problem });
  const problems = [...table.problems, ...read.value.problems];
  if (read.value.rows.length === 0)
    return refused({ code: 'bad_table', cause: problems.at(0) ?? { code: 'no_rows' } });
  return { kind: mapping.kind, rows: read.value.rows, problems } as Content;
}

export const mapTable = (path: string, table: ForeignTable, mapping: TableMapping): Opened => ({
  path,
  ...tableContent(table, mapping),
});

export function mapMat(path: string, candidates: readonly Candidate[], mapping: Mapping): Opened {
  const mapped = applyMapping(candidates, mapping, stemOf(path));
  if (!mapped.ok) return { path, ...refused({ code: 'bad_mat', cause: mapped.problem }) };
  const warnings = mapped.value.warnings.map((cause) => ({ from: 'mat' as const, cause }));
  return { path, kind: 'frames', frames: mapped.value.frames.map(openedFrame), warnings };
}
