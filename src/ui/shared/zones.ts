const NOTES: Partial<Record<number, string>> = {
  180: ' (Moscow standard)',
  240: ' (Moscow summer)',
};
const ODD_ZONES = [-210, 210, 270, 330, 345, 390, 570, 630];

function zoneName(offsetMin: number): string {
  if (offsetMin === 0) return 'UT';
  const [hours, minutes] = [Math.floor(Math.abs(offsetMin) / 60), Math.abs(offsetMin) % 60];
  return `UT${offsetMin < 0 ? '−' : '+'}${hours}${minutes ? `:${minutes}` : ''}${NOTES[offsetMin] ?? ''}`;
}

/** Fixed offsets, because a named zone would hide a guess about summer time. */
export const ZONES = [...Array.from({ length: 27 }, (_, i) => (i - 12) * 60), ...ODD_ZONES]
  .sort((a, b) => a - b)
  .map((offsetMin) => [offsetMin, zoneName(offsetMin)] as const);
