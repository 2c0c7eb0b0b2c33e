import { byAttribute } from '../core/attributes';
import { DEFAULT_SETTINGS } from '../core/inversion/sounding';
import { AS_SCANNED } from '../core/scaling/orientation';
import { PLAIN_TONES } from '../core/scaling/tones';
import type { Frame, FrameImage, Project } from './schema';
import { FIRST_WAVE_SETTINGS } from './waveSettings';

/** The original bytes of a project's images, by image id. */
export type ImageBlobs = ReadonlyMap<string, Blob>;

/** A project with everything that it refers to. */
export interface Bundle {
  project: Project;
  images: ImageBlobs;
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join('-');

export const emptyProject = (name = 'Untitled'): Project => ({
  name,
  settings: {
    inversion: DEFAULT_SETTINGS,
    section: { abscissa: 'mlat', shows: 'fn' },
    waves: FIRST_WAVE_SETTINGS,
    sounder: null,
    zoneOffsetMin: 0,
    tle: null,
    tones: PLAIN_TONES,
  },
  frames: [],
  exercise: null,
});

export const newFrame = (name: string, image: FrameImage | null = null): Frame => ({
  id: newId(),
  name,
  notes: '',
  simulated: false,
  image,
  awaitedFile: null,
  orientation: AS_SCANNED,
  markers: { frequency: [], depth: [] },
  depthZeroKm: 0,
  attributes: byAttribute(() => null),
  points: [],
  unusable: null,
  leftOutOfWaves: false,
});

export const imagesOf = (project: Project): FrameImage[] =>
  project.frames.flatMap((frame) => frame.image ?? []);

/** The images whose bytes have been lost. Their frames keep their points and markers. */
export const missingImages = ({ project, images }: Bundle): FrameImage[] =>
  imagesOf(project).filter(({ id }) => !images.has(id));

/** A frame's name is its id in every table, so a name that is taken gets a number. */
export function freeName(wanted: string, taken: Pick<ReadonlySet<string>, 'has'>): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} (${n})`;
  return name;
}

export const frameNames = ({ frames }: Project): Set<string> =>
  new Set(frames.map(({ name }) => name));

export const isSimulated = ({ frames }: Project): boolean =>
  frames.some((frame) => frame.simulated);

export const hasOnlySimulated = ({ frames }: Project): boolean =>
  frames.length > 0 && frames.every((frame) => frame.simulated);
