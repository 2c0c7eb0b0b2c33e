import { lookAtScan, type ScanHints, type ScanLook } from '../../../core/film/scan';
import { fail, ok, type Result } from '../../../core/result';
import { LONGEST_PX } from '../../../core/scaling/auto/unattended';
import { decodeImage } from '../../../formats/image/decode';
import { describeImageProblem } from '../../../formats/image/messages';
import { encodePng } from '../../../formats/image/writePng';
import { CommandError } from '../../command';
import { writeWhole } from '../../files';
import { readBytes } from '../../input';

export interface LookJob {
  path: string;
  hints: ScanHints;
  /** Where the upright copy waits until its row is written. */
  copyPath: string;
}

/** A scan that cannot be read gives the message for the user. A copy that cannot be written ends the run. */
export async function lookAtFile({
  path,
  hints,
  copyPath,
}: LookJob): Promise<Result<ScanLook, string>> {
  let bytes;
  try {
    bytes = await readBytes(path);
  } catch (error) {
    if (error instanceof CommandError) return fail(error.message);
    throw error;
  }
  const decoded = decodeImage(bytes, LONGEST_PX);
  if (!decoded.ok) return fail(`${path}: ${describeImageProblem(decoded.problem)}`);
  const { look, picture } = lookAtScan(decoded.value, hints);
  await writeWhole(copyPath, encodePng(picture));
  return ok(look);
}
