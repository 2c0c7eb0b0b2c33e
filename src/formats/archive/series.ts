import { surroundingsOf } from '../../core/context/surroundings';
import { thicknessOfTable } from '../../core/context/tabulated';
import { seriesCells, seriesHeader, seriesLayout } from '../table/series';
import { isPlaced, soundingOf } from '../table/soundings';
import type { TabulatedRow } from '../table/tabulated';
import { csvLines } from '../table/write';
import { profileTableOf } from './profileTable';

/** Ready profiles as a series table, with their context. */
export function readySeriesCsv(rows: readonly TabulatedRow[]): string {
  const layout = seriesLayout(
    rows.map((row) => ({
      ...row,
      altKm: Math.max(row.altKm ?? 0, row.tabulated?.fnMhz.at(-1)?.heightKm ?? 0),
    })),
    false,
  );
  const header = seriesHeader(layout);
  const lines = rows.flatMap((row) => {
    const { tabulated, simulated } = row;
    if (!tabulated || !isPlaced(row)) return [];
    const { foF2Mhz, hmF2Km, fnMhz, others } = tabulated;
    const table = profileTableOf(tabulated, row.altKm);
    const inversion = {
      status: table.peak ? ('ok' as const) : ('no_peak' as const),
      peak: null,
      profile: fnMhz.map(({ heightKm, value }) => ({
        ...{ heightKm, fnMhz: value, fnSigmaMhz: null },
        ...({ source: 'measured', support: 'echo' } as const),
      })),
      thickness: thicknessOfTable(table)?.thickness,
    };
    const cells = seriesCells(layout, {
      row,
      inversion,
      surroundings: surroundingsOf(soundingOf(row).place),
    })
      .with(header.indexOf('foF2_mhz'), foF2Mhz?.value)
      .with(header.indexOf('hmF2_km'), hmF2Km?.value);
    return csvLines([[...cells, 'tabulated', others?.crc_quality.value, simulated && 'true']]);
  });
  return csvLines([[...header, 'source', 'crc_quality', 'simulated']]) + lines.join('');
}
