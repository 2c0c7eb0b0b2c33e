import type { Candidate, Resonances } from '../spikes/measure';
import type { Edge } from './edges';
import type { Ink } from './ink';
import type { Medium } from './layers';

/** What was found on one image, and what is known of the place where it was taken. */
export interface Subject extends Ink {
  /** By column. */
  edges: Edge[][];
  /** From 1 up: how much nearer than usual the edges lie to their curves, once that is known. */
  sharpness?: number;
  medium: Medium;
  altKm: number;
  /** How far the ground's echo may lie from where the satellite's height puts it. */
  groundSigmaKm: number;
  spikes: Resonances['spikes'];
  /** What the spikes allow for fN at the satellite. */
  starts: readonly Candidate[];
  /** Typed, and so not searched for. */
  fnSatMhz?: number;
}
