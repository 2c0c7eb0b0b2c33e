import { phrase, t } from '../../core/language/translate';

const NOTES: Partial<Record<number, string>> = {
  180: phrase('Moscow standard'),
  240: phrase('Moscow summer'),
};
const ODD_ZONES = [-210, 210, 270, 330, 345, 390, 570, 630];

function zoneName(offsetMin: number): string {
  if (offsetMin === 0) return 'UT';
  const [hours, minutes] = [Math.floor(Math.abs(offsetMin) / 60), Math.abs(offsetMin) % 60];
  const note = NOTES[offsetMin];
  return `UT${offsetMin < 0 ? '−' : '+'}${hours}${minutes ? `:${minutes}` : ''}${note ? ` (${t(note)})` : ''}`;
}

/** Fixed offsets, because a named zone would hide a guess about summer time. */
export const zoneOptions = () =>
  [...Array.from({ length: 27 }, (_, i) => (i - 12) * 60), ...ODD_ZONES]
    .sort((a, b) => a - b)
    .map((offsetMin) => [offsetMin, zoneName(offsetMin)] as const);

/** For a form that must not guess: it starts with no zone. */
export const zoneQuestion = () => [[null, t('Choose…')] as const, ...zoneOptions()];
