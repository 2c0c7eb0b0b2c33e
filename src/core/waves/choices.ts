// The choices that a wave analysis offers.
export const TRENDS = ['iri', 'cubic'] as const;
/** Trend and harmonics together, or the paper's trend first and harmonics after. */
export const WAVE_FITS = ['joint', 'paper'] as const;
/** Whether troughs, crests, steps and outliers are sought and fitted with the trend. */
export const FEATURE_CHOICES = ['none', 'auto'] as const;
export const HARMONICS = { least: 1, most: 5 };

/** Φ in degrees, or km along the track from the first sample at the analysis's `heightKm`. */
export const WAVE_ABSCISSAS = ['mlat', 'distance'] as const;
export type WaveAbscissa = (typeof WAVE_ABSCISSAS)[number];
