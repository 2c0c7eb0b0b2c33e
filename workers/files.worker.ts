import { writeProjectFile } from '../src/project/file';
import { readFile } from '../src/project/opening/read';
import { serve } from './expose';

const api = { readFile, writeProject: writeProjectFile };

export type FilesApi = typeof api;
serve(api);
