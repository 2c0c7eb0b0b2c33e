import { describeWaveCount, type WaveCount } from '../../core/passes/count';
import type { passJson } from '../../formats/json/passes';
import { fixed, print, printTable } from '../output';

type PassJson = ReturnType<typeof passJson>;

const COLUMNS: Record<string, (row: PassJson) => string> = {
  pass: ({ pass }) => String(pass),
  start: ({ start }) => start,
  sounder: ({ sounder }) => sounder ?? '-',
  local_time_h: (row) => fixed(row.local_time_h, 1),
  lat_from: (row) => fixed(row.lat_from, 1),
  lat_to: (row) => fixed(row.lat_to, 1),
  soundings: ({ soundings }) => String(soundings),
  values: ({ values }) => String(values),
  amplitude: ({ amplitude }) => amplitude?.toPrecision(3) ?? '-',
  wavelength_km: (row) => fixed(row.wavelength_km, 0),
  false_alarm: (row) => fixed(row.false_alarm_probability, 3),
  verdict: ({ verdict, significant }) =>
    significant ? `${verdict}, significant` : (verdict ?? '-'),
};

export async function printPasses(
  column: string,
  rows: readonly PassJson[],
  count: WaveCount,
): Promise<void> {
  await print(`Waves in ${column}:\n`);
  await printTable(
    Object.keys(COLUMNS),
    rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row))),
  );
  await print(`\n${describeWaveCount(count)}\n`);
}
