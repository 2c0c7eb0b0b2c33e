import { phrase } from '../../../core/language/translate';
import type { PointKind } from '../../../project/schema';

export type Glyph = 'cross' | 'ring' | 'triangle' | 'plus' | 'diamond' | 'pin';

const X = '#ffa630';
const O = '#6fd3ff';
const Z = '#ff8fd0';
const RESONANCE = '#f4f08a';

/** How each kind of point is named and drawn. The traces differ in shape as well as in colour. */
export const KINDS: Record<
  PointKind,
  { name: string; symbol: string; colour: string; glyph: Glyph }
> = {
  X: { name: phrase('X trace'), symbol: 'X', colour: X, glyph: 'cross' },
  O: { name: phrase('O trace'), symbol: 'O', colour: O, glyph: 'ring' },
  Z: { name: phrase('Z trace'), symbol: 'Z', colour: Z, glyph: 'triangle' },
  GX: { name: phrase('X ground echo'), symbol: 'GX', colour: X, glyph: 'plus' },
  GO: { name: phrase('O ground echo'), symbol: 'GO', colour: O, glyph: 'diamond' },
  cutoffX: { name: phrase('X cut-off'), symbol: 'fx', colour: X, glyph: 'pin' },
  cutoffO: { name: phrase('O cut-off'), symbol: 'fo', colour: O, glyph: 'pin' },
  cutoffZ: { name: phrase('Z cut-off'), symbol: 'fz', colour: Z, glyph: 'pin' },
  plasma: { name: phrase('Plasma resonance'), symbol: 'fN', colour: RESONANCE, glyph: 'pin' },
  upperHybrid: { name: phrase('Upper hybrid'), symbol: 'fT', colour: RESONANCE, glyph: 'pin' },
  gyro: { name: phrase('Gyroharmonic'), symbol: 'n·fH', colour: RESONANCE, glyph: 'pin' },
};

/** A ground echo has its mode's colour, so its predicted curve is dashed. */
export const GROUND_DASH = [6, 5];

/** The stage is dark in both themes, like a light box seen through film. */
// not-translated: colours
export const STAGE_COLOURS = {
  ground: '#11161c',
  ruler: '#1d252e',
  text: '#d5dde5',
  halo: 'rgba(0, 0, 0, 0.8)',
  marker: '#7be8a8',
  resonance: RESONANCE,
  selected: '#ffffff',
  problem: '#ff5d5d',
};

// not-translated: font names
export const STAGE_FONT = 'system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';
