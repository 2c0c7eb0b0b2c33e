import type { YearBase } from '../../../core/film/code/types';
import { SOUNDER_IDS, type SounderId } from '../../../core/scaling/sounders';
import { oneOf } from '../../command';
import { threadsOption } from '../../pool';

export const FILM_OPTIONS = {
  sounder: { type: 'string' },
  positions: { type: 'string' },
  'year-base': { type: 'string' },
  threads: { type: 'string' },
} as const;

export const FILM_USAGE =
  '[--sounder NAME] [--positions FILE] [--year-base 1960|1962] [--threads N]';

export interface FilmSettings {
  sounder: SounderId | null;
  positionsPath?: string;
  yearBase?: YearBase;
  threads?: number;
}

const YEAR_BASES = { '1960': 1960, '1962': 1962 } as const;

export function askedFilm(
  values: Partial<Record<keyof typeof FILM_OPTIONS, string>>,
): FilmSettings {
  const { sounder, positions, 'year-base': base } = values;
  return {
    sounder: sounder === undefined ? null : oneOf('sounder', sounder, SOUNDER_IDS),
    positionsPath: positions,
    yearBase:
      base === undefined ? undefined : YEAR_BASES[oneOf('year-base', base, ['1960', '1962'])],
    threads: threadsOption(values.threads),
  };
}
