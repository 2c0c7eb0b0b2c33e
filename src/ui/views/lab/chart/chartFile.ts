// Saves one of the Lab's charts as it is shown, with its legend, in the light theme.
import { fail, ok } from '../../../../core/result';
import { VERSION } from '../../../../core/version';
import { markup, type Markup } from '../../../../formats/report/markup';
import { imageOf, type ImageFormat } from '../../../widgets/sheet/image';
import { announce, figureNameOf, runExport } from '../../../state/exporting';
import { PRINT, type Sheet } from '../../../widgets/sheet/sheet';
import { MARGIN } from './Chart';

/** All that chart.css sets. A file has no style sheet, so they become attributes. */
const PAINT = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'paint-order',
  'text-anchor',
  'font-weight',
];

const PADDING = 6;
const LEGEND_ROW = 16;

function painted(svg: Element): Markup {
  const copy = svg.cloneNode(true) as Element;
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((part, i) => {
    const style = getComputedStyle(part);
    for (const name of PAINT) copies[i].setAttribute(name, style.getPropertyValue(name));
  });
  const writer = new XMLSerializer();
  return { markup: [...copy.children].map((part) => writer.serializeToString(part)).join('') };
}

/** The picture under an ionogram's chart is one colour of ink, which follows the theme. */
function inked(canvas: HTMLCanvasElement): string {
  const { width, height } = canvas;
  const copy = Object.assign(document.createElement('canvas'), { width, height });
  const context = copy.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.drawImage(canvas, 0, 0);
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = PRINT.muted;
  context.fillRect(0, 0, width, height);
  return copy.toDataURL();
}

function sheetOf(holder: Element, chart: SVGSVGElement): Sheet {
  const { width, height } = chart.viewBox.baseVal;
  const { left, top, right, bottom } = MARGIN;
  const legend = [...holder.querySelectorAll('.legend svg')].map(
    (sign, row) =>
      markup`<g transform="translate(${left} ${height + row * LEGEND_ROW + PADDING})">${painted(sign)}<text x="30" y="10" fill="${PRINT.ink}">${sign.parentElement?.textContent ?? ''}</text></g>`,
  );
  const canvas = holder.querySelector('canvas');
  const picture =
    canvas &&
    markup`<image x="${left}" y="${top}" width="${width - left - right}" height="${height - top - bottom}" preserveAspectRatio="none" xlink:href="${inked(canvas)}"/>`;
  return {
    width: width + 2 * PADDING,
    height: height + legend.length * LEGEND_ROW + 3 * PADDING,
    body: markup`<g transform="translate(${PADDING} ${PADDING})">${picture}${painted(chart)}${legend}</g>`,
  };
}

/** The theme is back before the browser paints. */
function inLightTheme<T>(read: () => T): T {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  try {
    return read();
  } finally {
    dataset.theme = theme;
  }
}

/** `holder` is the element around the chart and its legend. */
export async function saveChart(holder: Element, format: ImageFormat): Promise<void> {
  const outcome = await runExport(async () => {
    const chart = holder.querySelector<SVGSVGElement>('svg.chart[role=img]');
    if (!chart) return fail({ code: 'empty_plot' });
    const label = chart.ariaLabel ?? '';
    const sheet = inLightTheme(() => sheetOf(holder, chart));
    const blob = await imageOf(sheet, format, label, {
      ionowave_version: VERSION,
      simulated: 'true',
    });
    return ok({ blob, fileName: figureNameOf('Ionowave', label, format), notes: [] });
  });
  announce(outcome);
}
