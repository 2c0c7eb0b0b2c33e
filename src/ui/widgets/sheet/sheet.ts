import { language, t } from '../../../core/language/translate';
import { markup, type Markup } from '../../../formats/report/markup';
import { PALETTES } from '../plot/figure';

/** A drawing in units of which 108 make an inch, so that a 12-unit font prints at 8 pt. */
export interface Sheet {
  width: number;
  height: number;
  body: Markup;
}

export type SheetSize = Omit<Sheet, 'body'>;

export const MM_PER_INCH = 25.4;
export const UNITS_PER_MM = 108 / MM_PER_INCH;

export const sizeInMm = (widthMm: number, heightMm: number): SheetSize => ({
  width: widthMm * UNITS_PER_MM,
  height: heightMm * UNITS_PER_MM,
});

/** One and two columns of a journal's page. */
export const COLUMN = sizeInMm(85, 105);
export const WIDE = sizeInMm(170, 95);

export const PRINT = PALETTES.light;
// not-translated: names of fonts
export const PRINT_FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';

/** The marks that a figure must carry wherever it is copied to. */
export function stampText(of: { simulated: boolean; unchecked?: boolean }): string {
  return [of.simulated && t('Simulated'), of.unchecked && t('Points not checked')]
    .filter(Boolean)
    .join(' · ');
}

export const svgOf = ({ width, height, body }: Sheet, title: string, description = ''): Markup =>
  markup`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" xml:lang="${language()}" role="img" width="${width / UNITS_PER_MM}mm" height="${height / UNITS_PER_MM}mm" viewBox="0 0 ${width} ${height}" font-family="${PRINT_FONT}" font-size="12">
<title>${title}</title>${description !== '' && markup`<desc>${description}</desc>`}
<rect width="${width}" height="${height}" fill="${PRINT.paper}"/>
${body}
</svg>
`;
