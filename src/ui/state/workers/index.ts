import type { AnalysisApi } from '../../../../workers/analysis.worker';
import AnalysisWorker from '../../../../workers/analysis.worker?worker';
import type { DemoApi } from '../../../../workers/demo.worker';
import DemoWorker from '../../../../workers/demo.worker?worker';
import type { FilesApi } from '../../../../workers/files.worker';
import FilesWorker from '../../../../workers/files.worker?worker';
import type { ImagesApi } from '../../../../workers/images.worker';
import ImagesWorker from '../../../../workers/images.worker?worker';
import type { InversionApi } from '../../../../workers/inversion.worker';
import InversionWorker from '../../../../workers/inversion.worker?worker';
import type { TapeApi } from '../../../../workers/tape.worker';
import TapeWorker from '../../../../workers/tape.worker?worker';
import type { LabApi } from '../../../../workers/lab.worker';
import LabWorker from '../../../../workers/lab.worker?worker';
import { workerClient } from './client';

export const inversionWorker = workerClient<InversionApi>(
  'inversion',
  (name) => new InversionWorker({ name }),
);
export const imagesWorker = workerClient<ImagesApi>('image', (name) => new ImagesWorker({ name }));
export const filesWorker = workerClient<FilesApi>('file', (name) => new FilesWorker({ name }));

export const analysisWorker = workerClient<AnalysisApi>(
  'analysis',
  (name) => new AnalysisWorker({ name }),
);
export const labWorker = workerClient<LabApi>('lab', (name) => new LabWorker({ name }));
export const demoWorker = workerClient<DemoApi>('simulation', (name) => new DemoWorker({ name }));
export const tapeWorker = workerClient<TapeApi>('tape', (name) => new TapeWorker({ name }));
