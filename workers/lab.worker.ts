import { markExercise } from '../src/core/lab/exercise/marking';
import { quietTrack } from '../src/core/lab/plantedPass';
import { analyseWaves } from '../src/core/waves/analyse';
import { assessWaves } from '../src/core/waves/assess';
import { markProject } from '../src/project/exercise/classResults';
import { exerciseFrames } from '../src/project/exercise/frames';
import { serve } from './expose';

const api = { quietTrack, analyseWaves, assessWaves, exerciseFrames, markExercise, markProject };

export type LabApi = typeof api;
serve(api);
