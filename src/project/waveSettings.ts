import * as z from 'zod/mini';
import { FEATURE_CHOICES, HARMONICS, TRENDS, WAVE_ABSCISSAS, WAVE_FITS } from '../core/waves/types';

export const waveSettings = z.object({
  quantity: z.enum(['foF2', 'hmF2', 'ne', 'fn', 'neSat', 'fnSat', 'column']),
  /** For N and fN. */
  heightKm: z.number(),
  /** For a column of a series table. */
  column: z._default(z.string(), ''),
  trend: z.enum(TRENDS),
  harmonics: z.int().check(z.gte(HARMONICS.least), z.lte(HARMONICS.most)),
  abscissa: z.enum(WAVE_ABSCISSAS),
  fit: z.enum(WAVE_FITS),
  features: z._default(z.enum(FEATURE_CHOICES), 'none'),
  leaveOutDoubtful: z._default(z.boolean(), false),
  /** Soundings before and after these times are left out. */
  fromMs: z.nullable(z.number()),
  toMs: z.nullable(z.number()),
});

export const FIRST_WAVE_SETTINGS: z.infer<typeof waveSettings> = {
  quantity: 'foF2',
  heightKm: 400,
  column: '',
  trend: 'iri',
  harmonics: 1,
  abscissa: 'mlat',
  fit: 'joint',
  features: 'none',
  leaveOutDoubtful: false,
  fromMs: null,
  toMs: null,
};
