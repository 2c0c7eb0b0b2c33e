import { calibrateFrame, followFrame, scaleFrame } from '../src/project/derived/scaling';
import { serve } from './expose';

const api = { calibrate: calibrateFrame, scale: scaleFrame, follow: followFrame };

export type ScalingApi = typeof api;
serve(api);
