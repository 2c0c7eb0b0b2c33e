import { writeProjectFile } from '../src/project/file';
import { mapMat, mapTable } from '../src/project/opening/mapped';
import { readFile } from '../src/project/opening/read';
import { serve } from './expose';

const api = { readFile, mapTable, mapMat, writeProject: writeProjectFile };

export type FilesApi = typeof api;
serve(api);
