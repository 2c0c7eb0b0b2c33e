// A roll as a project, made as the app makes one of the same files.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { imageSize } from '../../formats/image/size';
import { readTabulated } from '../../formats/table/tabulated';
import { emptyProject } from '../../project/document';
import { proposeTraces } from '../../project/edits/automatic';
import { acceptFrame } from '../../project/edits/proposals';
import { writeProjectFile } from '../../project/file';
import { openedImage } from '../../project/opening/images';
import { blobsOf, mergeFiles } from '../../project/opening/merge';
import type { Opened } from '../../project/opening/opened';
import { isCommandError } from '../command';
import { writeWhole } from '../files';
import { readRows } from '../input';
import { calibrationAt, type FrameResult } from '../scale/frame';

export interface ProjectJob {
  /** Holds soundings.csv and its files. */
  folder: string;
  name: string;
  path: string;
  /** By id. */
  frames: Map<string, FrameResult>;
}

/** What cannot be read has failed in the scaling already, and its frame comes without it. */
async function filesOf(folder: string, file?: string, calibrationFile?: string): Promise<Opened[]> {
  const bytes = file && (await readFile(join(folder, file)).catch(() => null));
  const size = bytes && imageSize(bytes);
  if (!file || !bytes || !size || !size.ok) return [];
  const image: Opened = {
    kind: 'image',
    path: file,
    ...openedImage(bytes, file, `image/${size.value.format.toLowerCase()}`, size.value),
  };
  if (!calibrationFile) return [image];
  try {
    return [
      image,
      {
        kind: 'calibration',
        path: calibrationFile,
        calibration: await calibrationAt(join(folder, calibrationFile)),
      },
    ];
  } catch (error) {
    if (isCommandError(error)) return [image];
    throw error;
  }
}

/** The good frames are accepted. The doubtful ones, and those with no echo, wait as proposals. */
export async function writeRollProject({ folder, name, path, frames }: ProjectJob): Promise<null> {
  const rows = await readRows(join(folder, 'soundings.csv'), readTabulated);
  const files: Opened[] = [{ kind: 'soundings', path: 'soundings.csv', rows, problems: [] }];
  for (const { file, calibration } of rows)
    files.push(...(await filesOf(folder, file, calibration)));
  const project = emptyProject(name);
  mergeFiles(project, files);
  for (const frame of project.frames) {
    const result = frames.get(frame.name);
    if (!result) continue;
    const { status: verdict, points, doubts: reasons = [] } = result;
    if (verdict === 'failed') {
      frame.notes = result.reasons.join(' ');
      continue;
    }
    proposeTraces(frame, { verdict, reasons, points, resonances: [], guess: null });
    if (verdict === 'good') acceptFrame(frame, '');
  }
  const zip = await writeProjectFile({ project, images: blobsOf(files) });
  await writeWhole(path, new Uint8Array(await zip.arrayBuffer()));
  return null;
}
