import { describeFlag } from '../../core/inversion/flags';
import type { Sounding } from '../../core/inversion/sounding';
import { bearsOnTraces } from '../../core/scaling/auto/axisDoubts';
import { describeScalingProblem } from '../../core/scaling/auto/messages';
import { scaleIonogram } from '../../core/scaling/auto/scale';
import type { Scaled, TrialProfile, Verdict } from '../../core/scaling/auto/types';
import { completeCalibration, LONGEST_PX } from '../../core/scaling/auto/unattended';
import type { Calibration } from '../../core/scaling/calibration';
import { describeCalibrationDoubt } from '../../core/scaling/markers/messages';
import { SOUNDERS, type SounderId } from '../../core/scaling/sounders';
import { reducedCalibration, workingCopy } from '../../core/scaling/workingCopy';
import { decodeImage } from '../../formats/image/decode';
import { describeImageProblem } from '../../formats/image/messages';
import { describeCalibrationFileProblem, readCalibration } from '../../formats/json/calibration';
import { CommandError, inputError } from '../command';
import { readBytes } from '../input';

export interface FrameJob {
  imagePath?: string;
  calibrationPath?: string;
  sounder?: SounderId;
  /** Null for a row with no time or position. */
  sounding: Omit<Sounding, 'points'> | null;
  guess?: TrialProfile;
}

export interface FrameResult {
  /** A frame has `failed` where its image or calibration cannot be had. */
  status: Verdict | 'failed';
  reasons: string[];
  /** The scaler's own reasons as data, for a project. */
  doubts?: Scaled['reasons'];
  points: Scaled['points'];
  guess: TrialProfile | null;
}

export async function calibrationAt(path: string): Promise<Calibration> {
  const text = new TextDecoder().decode(await readBytes(path));
  const read = readCalibration(text, { partial: true });
  if (!read.ok) throw inputError(`${path}: ${describeCalibrationFileProblem(read.problem)}`);
  return read.value;
}

async function scaleFile(job: FrameJob): Promise<FrameResult> {
  const { imagePath, calibrationPath, sounder, sounding, guess } = job;
  if (imagePath === undefined) throw inputError('Its “file” is empty.');
  if (!sounding) throw inputError('Its time or position is empty.');
  const given =
    calibrationPath === undefined
      ? { frequency: [], depth: [] }
      : await calibrationAt(calibrationPath);
  const decoded = decodeImage(await readBytes(imagePath), LONGEST_PX);
  if (!decoded.ok) throw inputError(`${imagePath}: ${describeImageProblem(decoded.problem)}`);

  const preset = sounder ? SOUNDERS[sounder] : null;
  const copy = workingCopy(decoded.value);
  const { image, calibration, doubts } = completeCalibration(
    copy,
    reducedCalibration(given, copy.scale),
    preset,
  );
  const notes = doubts.filter(bearsOnTraces).map(describeCalibrationDoubt);
  if (sounding.flags?.includes('calibration_doubtful'))
    notes.push(describeFlag('calibration_doubtful'));
  if (calibration.frequency.length < 2 || calibration.depth.length < 2) {
    throw inputError([`${imagePath}: It needs a --calibration.`, ...notes].join(' '));
  }
  const scaled = await scaleIonogram({ image, calibration, sounding, guess });
  const reasons = scaled.reasons.map(describeScalingProblem);
  if (scaled.verdict === 'no_echo' || notes.length === 0) {
    return {
      status: scaled.verdict,
      reasons,
      doubts: scaled.reasons,
      points: scaled.points,
      guess: scaled.guess,
    };
  }
  // No operator has seen these markers, so any doubt about them is a doubt about the points.
  const points = scaled.points.map((point) => ({
    ...point,
    flags: [...(point.flags ?? []), 'calibration_doubtful'],
  }));
  return {
    status: 'doubtful',
    reasons: [...notes, ...reasons],
    doubts: scaled.reasons,
    points,
    guess: null,
  };
}

/** Scales one row's image. A file that cannot be used fails that frame alone. */
export async function scaleFrame(job: FrameJob): Promise<FrameResult> {
  try {
    return await scaleFile(job);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    return { status: 'failed', reasons: [error.message], points: [], guess: null };
  }
}
