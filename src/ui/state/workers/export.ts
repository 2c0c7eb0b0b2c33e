import type { ExportApi } from '../../../../workers/export.worker';
import ExportWorker from '../../../../workers/export.worker?worker';
import { workerClient } from './client';

export const exportWorker = workerClient<ExportApi>('export', (name) => new ExportWorker({ name }));
