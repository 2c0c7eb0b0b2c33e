import { withPngNotes } from '../src/formats/pngNotes';
import { gridOf, sectionOf, wavesOf } from '../src/project/export/analyses';
import { writeData } from '../src/project/export/files';
import { uprightPicture } from '../src/project/export/picture';
import { serve } from './expose';

const api = { writeData, sectionOf, gridOf, wavesOf, uprightPicture, withPngNotes };

export type ExportApi = typeof api;
serve(api);
