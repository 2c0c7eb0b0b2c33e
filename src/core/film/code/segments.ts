// Seven-segment digits differ by single bars, so each bar is measured once the digit is located.
import { clamp, median, sum } from '../../numerics/basics';
import { Cholesky } from '../../numerics/cholesky';
import { BARS, LIT_BARS } from './fonts';
import type { Match, Patch } from './match';
import { draw, templateOf } from './templates';

/** A bar at this share of the lit bars' brightness is as likely lit as not. */
const EVEN_SHARE = 0.4;
/** The evidence from each whole bar's brightness above or below that. */
const EVIDENCE_RATE = 21;

/** The brightness of each bar, by least squares, which undoes the blur of one into the next. */
function barLevels({ values, extent }: Patch, { shape }: Match): number[] | undefined {
  const terms = BARS.map((bar) => {
    const drawn = new Float32Array(values.length);
    draw(templateOf(bar), { ...shape, shade: 0, hidden: 0 }, extent, drawn);
    return drawn;
  });
  terms.push(new Float32Array(values.length).fill(1));
  const product = (a: Float32Array, b: Float32Array) => {
    let total = 0;
    for (let i = 0; i < a.length; i++) total += a[i] * b[i];
    return total;
  };
  const normal = Float64Array.from(terms.flatMap((a) => terms.map((b) => product(a, b))));
  const levels = Cholesky.of(normal, terms.length)?.solve(
    Float64Array.from(terms, (term) => product(term, values)),
  );
  return levels && [...levels.subarray(0, BARS.length)];
}

/** The cost of each digit. The glyph that fitted best stays a rival even if the bars disagree. */
export function segmentCosts(patch: Patch, best: Match): number[] {
  const levels = barLevels(patch, best) ?? BARS.map(() => 0);
  const lit = median(levels.filter((_, bar) => LIT_BARS[best.template.digit][bar]));
  if (!(lit > 0)) return LIT_BARS.map(() => 0);
  const evidence = levels.map((level) => EVIDENCE_RATE * (clamp(level / lit, 0, 1) - EVEN_SHARE));
  const costs = LIT_BARS.map((bars) =>
    sum(evidence.map((odds, bar) => Math.max(0, bars[bar] ? -odds : odds))),
  );
  const least = Math.min(...costs);
  return costs.map((cost, digit) => (digit === best.template.digit ? 0 : cost - least));
}
