import * as z from 'zod/mini';
import { HARMONICS, TRENDS, WAVE_ABSCISSAS, WAVE_FITS } from '../core/waves/types';

export const waveSettings = z.object({
  quantity: z.enum(['foF2', 'hmF2', 'ne', 'fn']),
  /** For N and fN. */
  heightKm: z.number(),
  trend: z.enum(TRENDS),
  harmonics: z.int().check(z.gte(HARMONICS.least), z.lte(HARMONICS.most)),
  abscissa: z.enum(WAVE_ABSCISSAS),
  fit: z.enum(WAVE_FITS),
  /** Soundings before and after these times are left out. */
  fromMs: z.nullable(z.number()),
  toMs: z.nullable(z.number()),
});

export const FIRST_WAVE_SETTINGS: z.infer<typeof waveSettings> = {
  quantity: 'foF2',
  heightKm: 400,
  trend: 'iri',
  harmonics: 1,
  abscissa: 'mlat',
  fit: 'joint',
  fromMs: null,
  toMs: null,
};
