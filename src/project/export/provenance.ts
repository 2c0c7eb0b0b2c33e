// These names are a public contract: add to them, never rename or remove.
import { VERSION } from '../../core/version';
import type { Provenance } from '../../formats/provenance';
import type { FlatRecord } from '../../formats/table/records';
import { isTraceKind } from '../derived/points';
import { isAutomatic } from '../derived/proposals';
import { tabulatedOf } from '../derived/series';
import { isSimulated } from '../document';
import type { Frame, Project } from '../schema';
import { isCountedFrame } from './snapshot';

export const MODELS = { field_model: 'IGRF-14', ionosphere_model: 'IRI-2007' };

/** Every value came in a series table, so no method of ours made it. */
export const onlyTabulated = (frames: readonly Frame[]): boolean =>
  frames.some(tabulatedOf) &&
  !frames.some(({ points }) => points.some(({ kind }) => isTraceKind(kind)));

export const countAutomatic = (frames: readonly Frame[]): number =>
  frames.reduce((count, { points }) => count + points.filter(isAutomatic).length, 0);

/** What every export says of how it was made. A frame's own rows speak of that frame alone. */
export function stampOf(project: Project, frame?: Frame) {
  const { inversion } = project.settings;
  const { modes, peakPoints, map } = inversion;
  const method = onlyTabulated(frame ? [frame] : project.frames) ? 'tabulated' : inversion.method;
  return {
    simulated: frame ? frame.simulated : isSimulated(project),
    automatic_points: countAutomatic(frame ? [frame] : project.frames.filter(isCountedFrame)),
    ionowave_version: VERSION,
    method,
    modes,
    ...(method === 'paper' && { mg: peakPoints }),
    map,
    ...MODELS,
  } satisfies FlatRecord;
}

/** The stamp for formats that have no flags. */
export function provenanceOf(project: Project, frame?: Frame): Provenance {
  const stamp = stampOf(project, frame);
  return { project: project.name, ...stamp, simulated: String(stamp.simulated) };
}

/** A JSON file with the stamp at its top level. */
export const stampedJson = (project: Project, body: object, frame?: Frame): string =>
  `${JSON.stringify({ project: project.name, ...stampOf(project, frame), ...body })}\n`;

/** A figure names its frame, or the settings of the wave fit, if it shows either. */
export function figureProvenance(
  project: Project,
  { frame, waves }: { frame?: Frame; waves?: boolean },
): Provenance {
  const { trend, fit, harmonics } = project.settings.waves;
  return {
    ...provenanceOf(project, frame),
    ...(frame && { id: frame.name }),
    ...(waves && { trend, fit, harmonics }),
  };
}
