/** The foF2 maps, the default first. */
export const IRI_MAPS = ['ursi', 'ccir'] as const;
export type IriMap = (typeof IRI_MAPS)[number];

/** Twelve-month running means: the sunspot number (old scale) and the ionospheric index. */
export interface SolarIndices {
  rz12: number;
  ig12: number;
  /** Only on forecast values: the first month that their table had not observed. */
  firstForecastMonth?: number;
}
