import { withPngNotes } from '../src/formats/image/pngNotes';
import {
  gridOf,
  sectionOf,
  testedWavesOf,
  wavesByHeightOf,
  wavesOf,
} from '../src/project/export/analyses';
import { writeData } from '../src/project/export/files';
import { uprightPicture } from '../src/project/export/picture';
import { serve } from './expose';

const api = {
  writeData,
  sectionOf,
  gridOf,
  wavesOf,
  testedWavesOf,
  wavesByHeightOf,
  uprightPicture,
  withPngNotes,
};

export type ExportApi = typeof api;
serve(api);
