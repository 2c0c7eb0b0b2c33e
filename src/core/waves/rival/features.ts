// Fitted parts as features with names and units.
import { fixed, km } from '../../language/numbers';
import { t } from '../../language/translate';
import type { Observation } from '../design';
import { toU, type Stretch } from '../stretch';
import type { Feature, WaveAbscissa } from '../types';
import { isFeature, type Part } from './parts';
import { isAnomaly } from './prices';
import { latitudeAlong } from './weigh';

/** A Gaussian's full width at half its height, in σ. */
export const FULL_WIDTH = 2 * Math.sqrt(2 * Math.LN2);

/** Largest first. */
export function featuresOf(
  parts: readonly Part[],
  stretch: Stretch,
  points: readonly (Observation & { id: string })[],
): Feature[] {
  const latitudeAt = latitudeAlong(stretch, points);
  const features = parts.filter(isFeature).map(({ kind, at, sizes: [size] }): Feature => {
    const [place, width, skew] = at;
    const common = {
      centre: stretch.middle + place * stretch.span,
      mlatDeg: latitudeAt(place),
      size,
      anomaly: false,
      id: null,
    };
    if (kind === 'outlier') {
      const id = points.find(({ x }) => toU(stretch, x) === place)?.id ?? null;
      return { ...common, kind, width: 0, id };
    }
    const length = Math.exp(width) * stretch.span;
    if (kind === 'step') return { ...common, kind, width: 2 * length };
    return {
      ...common,
      kind: size < 0 ? 'trough' : 'crest',
      width: FULL_WIDTH * length * Math.cosh(skew),
    };
  });
  features.sort((a, b) => Math.abs(b.size) - Math.abs(a.size));
  const crests = features.filter(({ kind }) => kind === 'crest');
  const pairs = crests.flatMap((a) => crests.map((b) => [a, b]));
  const pair = pairs.find(([a, b]) => isAnomaly(a.mlatDeg, b.mlatDeg)) ?? [];
  return features.map((feature) => ({ ...feature, anomaly: pair.includes(feature) }));
}

export const placeText = (x: number, abscissa: WaveAbscissa): string =>
  abscissa === 'mlat' ? `${fixed(x, 0)}°` : km(10 * Math.round(x / 10));

const NAMES: Record<Feature['kind'], (p: { place: string }) => string> = {
  trough: (p) => t('a trough at {place}', p),
  crest: (p) => t('a crest at {place}', p),
  step: (p) => t('a step at {place}', p),
  outlier: (p) => t('a lone outlier at {place}', p),
};

/** As in "a trough at 54° and a step at 40°". One within a larger one only mends its shape. */
export function featuresText(features: readonly Feature[], abscissa: WaveAbscissa): string {
  const [first, second] = features
    .filter(({ anomaly }) => anomaly)
    .sort((a, b) => a.centre - b.centre)
    .map(({ centre }) => placeText(centre, abscissa));
  const names = features
    .filter(({ anomaly }) => !anomaly)
    .filter((feature) => {
      const larger = features.slice(0, features.indexOf(feature));
      return !larger.some(({ centre, width }) => Math.abs(centre - feature.centre) < width / 2);
    })
    .map(({ kind, centre }) => NAMES[kind]({ place: placeText(centre, abscissa) }));
  if (first) {
    names.unshift(
      t('the equatorial anomaly, with crests at {first} and {second}', { first, second }),
    );
  }
  const last = names.pop() ?? '';
  return names.length > 0 ? t('{first} and {last}', { first: names.join(', '), last }) : last;
}
