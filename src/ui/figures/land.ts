import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import world from 'world-atlas/land-110m.json';

// Natural Earth's coastlines, which are in the public domain.
const atlas = world as unknown as Topology;
export const LAND = feature(atlas, atlas.objects.land);
