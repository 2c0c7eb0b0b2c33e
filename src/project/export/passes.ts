// The tables of many passes, with the command line's columns.
import { isoTime } from '../../core/place';
import { BiasTable, DEFAULT_BINS, type BiasRow, type Departures } from '../../core/refine/bias';
import type { IriComparison } from '../../core/refine/compare';
import { biasJson, passJson, topsideFitJson, type PassSummary } from '../../formats/json/passes';
import { recordsCsv, scalarsOf, type FlatRecord } from '../../formats/table/records';

/** A pass may have no position yet, and so no outline. */
export interface ListedPass extends Omit<PassSummary, 'outline'> {
  outline: PassSummary['outline'] | null;
  startMs: number;
  significant: boolean;
  /** What only a project knows of it. */
  more: FlatRecord;
}

export const passesCsv = (passes: readonly ListedPass[], stamp: FlatRecord): string =>
  recordsCsv(
    passes.map(({ outline, startMs, significant, more, ...summary }) => {
      const json = outline && passJson({ ...summary, outline }, significant);
      const own = json
        ? { ...scalarsOf(json), warnings: json.warnings.join(' ') }
        : { pass: summary.pass, sounder: summary.sounder, start: isoTime(startMs) };
      return { ...own, ...stamp, ...more };
    }),
  );

/** What the bins are of. With `all`, of the other three at once. */
export type BiasGrouping = 'heightKm' | 'mlatDeg' | 'localTimeH' | 'all';

export function biasRows(passes: readonly (readonly Departures[])[], by: BiasGrouping): BiasRow[] {
  const keeps = (name: BiasGrouping): boolean => by === 'all' || by === name;
  const table = new BiasTable(DEFAULT_BINS);
  for (const soundings of passes)
    table.addPass(
      soundings.map((each) => ({
        ...each,
        heightsKm: keeps('heightKm') ? each.heightsKm : each.heightsKm.map(() => 0),
        mlatDeg: keeps('mlatDeg') ? each.mlatDeg : 0,
        localTimeH: keeps('localTimeH') ? each.localTimeH : 0,
      })),
    );
  return table.rows();
}

/** Both take the comparisons of every pass, in order. */
export const IRI_TABLES = {
  bias: (passes: readonly IriComparison[][], stamp: FlatRecord): string =>
    recordsCsv(biasRows(passes, 'all').map((row) => ({ ...biasJson(row), ...stamp }))),
  topside: (passes: readonly IriComparison[][], stamp: FlatRecord): string =>
    recordsCsv(
      passes.flatMap((soundings, i) =>
        soundings.map((each) => ({ ...topsideFitJson(i + 1, each), ...stamp })),
      ),
    ),
};
