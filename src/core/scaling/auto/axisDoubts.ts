import type { CalibrationDoubt } from '../markers/messages';

/**
 * Alouette-1 often leaves off its marker at this frequency. Its estimate is good to about 0.04 MHz,
 * and moves nothing above the next marker, where nearly all of a trace lies.
 */
const FIRST_MARKER_MHZ = 0.5;

/** Whether a doubt about a frame's markers is a doubt about the points scaled from it. */
export const bearsOnTraces = (doubt: CalibrationDoubt): boolean =>
  doubt.code !== 'markers_estimated' || doubt.valuesMhz.some((mhz) => mhz !== FIRST_MARKER_MHZ);
