// Everything that the Export dialog offers.
import { phrase, t } from '../../../core/language/translate';
import { ok } from '../../../core/result';
import type { DataFile } from '../../../project/export/files';
import { figureProvenance } from '../../../project/export/provenance';
import { absentees, type Snapshot } from '../../../project/export/snapshot';
import { FIGURES, type Subject } from '../../figures/catalogue';
import { IMAGE_FORMATS, imageOf } from '../../widgets/sheet/image';
import { reportOf } from './report';
import { fileNameOf, quantityTag, type Maker } from '../../state/exporting';
import { settledScreen } from '../../state/onScreen';
import { exportWorker } from '../../state/workers/export';

export interface Choice {
  label: string;
  formats: { name: string; make: Maker }[];
}

const DATA_FORMATS = {
  csv: { name: 'CSV', type: 'text/csv' },
  json: { name: 'JSON', type: 'application/json' },
  mat: { name: 'MAT', type: 'application/x-matlab-data' },
  nc: { name: 'netCDF', type: 'application/x-netcdf' },
};

function nameOf(
  { project, current }: Snapshot,
  subject: Subject | 'project',
  ending: string,
): string {
  if (subject === 'frame') return fileNameOf(current.entry.frame.name, ending);
  const tag = subject === 'waves' ? quantityTag(project.settings.waves) : '';
  return fileNameOf(project.name, tag + ending);
}

const data = (label: string, subject: Subject | 'project', ...files: DataFile[]): Choice => ({
  label,
  formats: files.map((file) => {
    const { name, type } = DATA_FORMATS[file.split('.')[1] as keyof typeof DATA_FORMATS];
    const make: Maker = async (signal) => {
      const { snapshot } = await settledScreen(signal, subject === 'project' ? subject : 'pass');
      const written = await exportWorker.call(async (worker) => worker.writeData(snapshot, file));
      if (!written.ok) return written;
      const { content, notes } = written.value;
      const blob = new Blob([content as BlobPart], { type });
      return ok({ blob, fileName: nameOf(snapshot, subject, file), notes });
    };
    return { name, make };
  }),
});

const figures = Object.entries(FIGURES).map(([stem, { label, subject, draw }]) => ({
  label,
  subject,
  formats: IMAGE_FORMATS.map((format) => ({
    name: format.toUpperCase(),
    make: async (signal: AbortSignal) => {
      const shown = await settledScreen(signal);
      const sheet = await draw(shown);
      if (!sheet.ok) return sheet;
      const { snapshot } = shown;
      const frame = subject === 'frame' ? snapshot.current.entry.frame : undefined;
      const provenance = figureProvenance(snapshot.project, { frame, waves: subject === 'waves' });
      return ok({
        blob: await imageOf(sheet.value, format, t(label), provenance),
        fileName: nameOf(snapshot, subject, `${stem}.${format}`),
        notes: frame ? [] : absentees(snapshot),
      });
    },
  })),
}));

const report: Maker = async (signal) => {
  const shown = await settledScreen(signal);
  const { snapshot } = shown;
  const html = await reportOf(shown);
  if (!html.ok) return html;
  const blob = new Blob([html.value], { type: 'text/html' });
  const fileName = fileNameOf(snapshot.project.name, 'report.html');
  return ok({ blob, fileName, notes: absentees(snapshot) });
};

export const REPORT: Choice = {
  label: phrase('Report of the pass'),
  formats: [{ name: 'HTML', make: report }],
};

/** These hold every frame, whichever pass is chosen. */
export const PROJECT_DATA = [
  data(phrase('Soundings table'), 'project', 'soundings.csv'),
  data(phrase('Traces and residuals'), 'project', 'traces.csv', 'traces.json', 'traces.mat'),
  data(phrase('Profiles'), 'project', 'profiles.csv', 'profiles.json'),
  data(phrase('Series'), 'project', 'series.csv', 'series.json'),
];

export const PASS_DATA = [
  data(phrase('Section table'), 'pass', 'section.nc', 'section.mat'),
  data(phrase('Wave fit'), 'waves', 'waves.csv', 'waves.json'),
  data(phrase('Points of the wave fit'), 'waves', 'wave-points.csv'),
  data(phrase('Spectrum table'), 'waves', 'wave-spectrum.csv'),
  data(phrase('Table of wavelength against position'), 'waves', 'wave-map.csv'),
  data(phrase('Table of detectable amplitudes'), 'waves', 'wave-limits.csv'),
  data(phrase('Wave against height'), 'waves', 'wave-heights.csv'),
];

export const PASS_FIGURES = figures.filter(({ subject }) => subject !== 'frame');

export const FRAME_CHOICES = [
  ...figures.filter(({ subject }) => subject === 'frame'),
  data(phrase('Calibration'), 'frame', 'calibration.json'),
];
