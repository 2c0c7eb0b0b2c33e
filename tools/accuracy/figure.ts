/** One measured figure, with the bounds that the project has set for it, if any. */
export interface Figure {
  name: string;
  value: number;
  /** With any space before it, as in " km" or "%". */
  unit: string;
  atMost?: number;
  atLeast?: number;
}

export interface Group {
  title: string;
  /** The group is skipped, and says so, where the reference data are missing. */
  needsReferenceData?: boolean;
  measure: () => Promise<Figure[]> | Figure[];
}

/** A figure that is not a number misses, whatever its bounds. */
export const misses = ({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean =>
  !(value >= atLeast && value <= atMost);

const short = (value: number): number => Number(value.toPrecision(3));

export function tableRow(figure: Figure): string {
  const { name, value, unit, atLeast, atMost } = figure;
  const limit = [
    atLeast !== undefined && `≥ ${short(atLeast)}${unit}`,
    atMost !== undefined && `≤ ${short(atMost)}${unit}`,
    misses(figure) && '**missed**',
  ];
  return `| ${name} | ${short(value)}${unit} | ${limit.filter(Boolean).join(', ')} |`;
}
