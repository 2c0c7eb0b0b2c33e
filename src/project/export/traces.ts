import { describeInversionProblem } from '../../core/inversion/messages';
import { fail, ok } from '../../core/result';
import { tracesMat } from '../../formats/mat/traces';
import { recordsCsv } from '../../formats/table/records';
import { geometryOf, isCalibrated } from '../derived/geometry';
import { readPoints } from '../derived/points';
import { isAutomatic } from '../derived/proposals';
import type { InvertedEntry } from '../derived/series';
import { provenanceOf, stampedJson, stampOf } from './provenance';
import { countNote, isCounted, uncheckedNote, type Export, type Snapshot } from './snapshot';
import { exportedAttributes, exportedMarks, waveRecord } from './soundings';

/** A frame's points in the order inverted. Without a place there is no model to compare with. */
export function pointRecords({ entry: { frame }, inversion }: InvertedEntry) {
  const { points, ids } = readPoints(frame);
  const origins = new Map(frame.points.filter(isAutomatic).map(({ id, origin }) => [id, origin]));
  return points.map(({ mode, frequencyMhz, depthKm, timeS, flags }, i) => {
    const { modelDepthKm = null, used = false, problem } = inversion?.points.at(i) ?? {};
    return {
      mode,
      f_mhz: frequencyMhz,
      depth_km: depthKm,
      model_depth_km: modelDepthKm,
      residual_km: modelDepthKm === null ? null : depthKm - modelDepthKm,
      used,
      source: origins.get(ids[i]) ?? 'operator',
      message: problem ? describeInversionProblem(problem) : null,
      ...(timeS !== undefined && { t_s: timeS }),
      ...(flags && { flags: flags.join(' ') }),
    };
  });
}

function tracesJson({ project }: Snapshot, traced: InvertedEntry[]): string {
  const soundings = traced.map((each) => {
    const { frame } = each.entry;
    const resonances = readPoints(frame).resonances.map(({ kind, frequencyMhz }) => ({
      kind,
      f_mhz: frequencyMhz,
    }));
    return { id: frame.name, simulated: frame.simulated, points: pointRecords(each), resonances };
  });
  return stampedJson(project, { soundings });
}

const tracesCsv = ({ project }: Snapshot, traced: InvertedEntry[]): string =>
  recordsCsv(
    traced.flatMap((each) => {
      const { frame } = each.entry;
      const stamp = stampOf(project, frame);
      return pointRecords(each).map((point) => ({ id: frame.name, ...point, ...stamp }));
    }),
  );

function tracesAsMat({ project }: Snapshot, traced: InvertedEntry[]): Uint8Array {
  const frames = traced.map((each) => {
    const { frame } = each.entry;
    const attributes = exportedAttributes(each);
    const { name, simulated } = frame;
    const sounder = project.settings.sounder ?? undefined;
    const records = pointRecords(each);
    const points = readPoints(frame).points.map((point, i) => ({
      ...point,
      automatic: records[i].source === 'automatic',
    }));
    return {
      name,
      attributes,
      sounder,
      simulated,
      points,
      flags: each.entry.flags,
      ...exportedMarks(each, project),
    };
  });
  return tracesMat(frames, { ...provenanceOf(project), ...waveRecord(project) });
}

const WRITERS = { csv: tracesCsv, json: tracesJson, mat: tracesAsMat };

export function tracesFile(snapshot: Snapshot, format: keyof typeof WRITERS): Export {
  const traced = snapshot.pass.filter(
    (each) => isCounted(each) && readPoints(each.entry.frame).points.length > 0,
  );
  if (traced.length === 0) return fail({ code: 'no_traces' });
  const uncalibrated = countNote(
    'uncalibrated_left_out',
    snapshot,
    ({ frame }) => !isCalibrated(geometryOf(frame)) && frame.points.some(({ at }) => 'x' in at),
  );
  const notes = [...uncalibrated, ...uncheckedNote(snapshot)];
  return ok({ content: WRITERS[format](snapshot, traced), notes });
}
