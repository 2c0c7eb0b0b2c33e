import type { YearBase } from '../src/core/film/code/types';
import { settleYearBase } from '../src/core/film/place/fromOrbit';
import { placeFilm } from '../src/core/film/roll';
import type { ScanClues } from '../src/core/models/orbit/placement';
import type { PositionSource } from '../src/core/models/orbit/source';
import { piecesOf, readPositions } from '../src/formats/positions/read';
import {
  calibrateFrame,
  followFrame,
  lookAtFrame,
  scaleFrame,
} from '../src/project/derived/scaling';
import { serve } from './expose';

const api = {
  calibrate: calibrateFrame,
  scale: scaleFrame,
  follow: followFrame,
  look: lookAtFrame,
  place: placeFilm,
  readPositions: (file: Blob, scans: ScanClues[]) => readPositions(piecesOf(file), scans),
  settleYear: (sources: PositionSource[], scans: Record<YearBase, ScanClues[]>) =>
    sources.map((source) => settleYearBase(source, (base) => scans[base])).find(Boolean),
};

export type ScalingApi = typeof api;
serve(api);
