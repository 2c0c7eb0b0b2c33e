import { phrase } from '../../core/language/translate';

/** One line for each term that a newcomer meets. */
export const GLOSSARY = {
  foF2: phrase('foF2: the plasma frequency at the F2 peak, where the ionosphere is densest.'),
  hmF2: phrase('hmF2: the height of the F2 peak above the ground.'),
  NmF2: phrase('NmF2: the electron density at the F2 peak.'),
  N: phrase('N: the electron density, in electrons per cubic metre.'),
  fN: phrase('fN: the plasma frequency, which grows as the square root of the electron density.'),
  fH: phrase('fH: the gyrofrequency, at which electrons circle the magnetic field.'),
  fT: phrase('fT: the upper hybrid frequency, the square root of fN² + fH².'),
  dip: phrase('Dip: the angle at which the magnetic field points below the horizontal.'),
  cutoff: phrase('Cut-off: the lowest frequency at which a wave can leave the satellite.'),
  resonance: phrase('Resonance: a spike at depth 0, where the plasma round the satellite rings.'),
  cusp: phrase('Cusp: the end of a trace, where it plunges because the pulse nears the peak.'),
  virtualDepth: phrase(
    'Virtual depth P′: how deep an echo seems, if it had gone at the speed of light.',
  ),
  trueDepth: phrase('True depth: how far below the satellite the pulse really reflects.'),
  pulseRate: phrase(
    'Pulse rate: pulses a second as the sounder sent them. Depths and times rest on it.',
  ),
  leastPause: phrase('Least pause: the shortest stretch without pulses that ends a frame.'),
  frequencyPlan: phrase(
    'Frequency plan: the frequencies of some lines of a frame, with even steps between them.',
  ),
  modes: phrase(
    'O, X and Z: the ordinary, extraordinary and slow waves that the magnetic field splits a pulse into.',
  ),
  oxCheck: phrase('O/X check: how far one trace lies from where the other predicts it (RMS).'),
  scaleHeight: phrase(
    'Scale height: the distance over which the density falls off above the peak.',
  ),
  iri: phrase('IRI: the International Reference Ionosphere, a model of the average ionosphere.'),
  mlat: phrase('Φ: geomagnetic latitude, measured from the equator of the Earth’s dipole.'),
  trend: phrase('Trend: the slow change along the pass, on which the wave rides.'),
  alpha: phrase('α: the factor that scales IRI to the data, in the trend (α + βΦ)·IRI.'),
  beta: phrase('β: how the factor on IRI changes with each degree of Φ.'),
  deviation: phrase('Δy: the data less the trend.'),
  harmonic: phrase('Harmonic: one cosine wave, with its amplitude A, wavelength L and phase Φ₀.'),
  amplitude: phrase('A: the amplitude, or half the swing from trough to crest.'),
  wavelength: phrase('L: the wavelength, or the distance from crest to crest along the pass.'),
  phase: phrase('Φ₀: the position of a crest of the wave.'),
  residualPower: phrase(
    'P: the share of Δy’s power that the waves leave unexplained, from 0 to 1.',
  ),
  jointFit: phrase(
    'Joint fit: trend and waves at once. Fitted first, a trend takes part of a long wave.',
  ),
  tilt: phrase(
    'Tilt: how the crests of ΔN/N, the share by which N leaves its trend, shift with height.',
  ),
  falseAlarm: phrase(
    'False alarm probability: how often noise alone would give a wave this strong.',
  ),
};

export type TermName = keyof typeof GLOSSARY;
