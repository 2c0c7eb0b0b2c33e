// The saved document. It holds what the user gave or accepted, and the proposals still waiting.
// A change that an older document would not pass needs a step in migrations.ts.
import * as z from 'zod/mini';
import { byAttribute, type Attributes } from '../core/attributes';
import { METHODS, MODE_CHOICES, PEAK_POINTS } from '../core/inversion/sounding';
import { IRI_MAPS } from '../core/models/iri/types';
import { TRACE_MODES } from '../core/physics/trace';
import { RESONANCE_KINDS } from '../core/physics/resonances';
import { MOST_SKEW_DEG } from '../core/scaling/orientation';
import { SOUNDER_IDS } from '../core/scaling/sounders';
import { COLOUR_MAPS } from '../core/scaling/tones';
import { CONTEXT_ABSCISSAS, SECTION_ABSCISSAS } from '../core/section/types';
import { waveSettings } from './waveSettings';

export const CUTOFF_KINDS = ['cutoffX', 'cutoffO', 'cutoffZ'] as const;

/** Trace points, then the marks of which only the frequency counts. */
export const POINT_KINDS = [...TRACE_MODES, ...CUTOFF_KINDS, ...RESONANCE_KINDS] as const;

const id = z.string().check(z.regex(/^[\w-]{1,64}$/));
const within = (low: number, high: number) => z.number().check(z.gte(low), z.lte(high));
const whole = (low: number, high: number) => z.int().check(z.gte(low), z.lte(high));
const optionalNumber = z.nullable(z.number());
const LONGEST_TIME_MS = 8.64e15;

const pixel = z.object({ x: z.number(), y: z.number() });
const reading = z.object({ mhz: z.number(), km: z.number() });

/** In pixels of the stored image, so that a corrected calibration corrects it; or as imported. */
const point = z.object({
  id,
  kind: z.enum(POINT_KINDS),
  at: z.union([pixel, reading]),
  /** Set on a point that the program found. It stays when the point is corrected. */
  origin: z.optional(z.literal('automatic')),
  /** The kind that it was found as, once the user has moved or changed it and so made it theirs. */
  correctedFrom: z.optional(z.enum(POINT_KINDS)),
  /** Seconds after the frame's start, where a file gave them. */
  timeS: z.optional(z.number()),
  /** Codes of how it was found and what was doubted of it. */
  flags: z.optional(z.array(z.string())),
});

/** In pixels of the stored image, so that it stays on its line however the image is turned. */
const marker = z.object({ id, at: pixel, value: z.number() });

const image = z.object({
  id,
  fileName: z.string(),
  /** With its folders, where it came in one. */
  path: z.optional(z.string()),
  mediaType: z.string(),
  width: z.int().check(z.positive()),
  height: z.int().check(z.positive()),
});

/** Every attribute may be missing, so a new one needs no migration. */
const attributes = z.object(
  byAttribute((spec) => {
    const time = within(-LONGEST_TIME_MS, LONGEST_TIME_MS);
    const known = 'choices' in spec ? z.enum(spec.choices) : 'isTime' in spec ? time : z.number();
    return z._default(z.nullable(known), null);
  }),
) as unknown as z.ZodMiniType<Attributes>;

const value = z.object({ value: z.number(), sigma: optionalNumber });

/** Results that came in a series table. They stand for the frame while it has no trace. */
const tabulated = z.object({
  foF2Mhz: z.nullable(value),
  hmF2Km: z.nullable(value),
  /** From the bottom up. */
  fnMhz: z.array(z.extend(value, { heightKm: z.number() })),
  /** What was noted or doubted in the inversion that gave them. */
  flags: z.optional(z.array(z.string())),
  /** The table's other numeric columns, by name. */
  others: z.optional(z.record(z.string(), value)),
});

const orientation = z.object({
  quarterTurns: whole(0, 3),
  mirrored: z.boolean(),
  tiltDeg: within(-MOST_SKEW_DEG, MOST_SKEW_DEG),
  leanDeg: within(-MOST_SKEW_DEG, MOST_SKEW_DEG),
});

const markers = z.object({ frequency: z.array(marker), depth: z.array(marker) });

const remarks = z.array(z.looseObject({ code: z.string() }));

/** Some points or markers of a frame, and what the program doubted of them. */
const doubted = z.object({
  ids: z.array(id),
  doubts: remarks,
});

/** Points or markers that wait for Accept or Reject. It has no ids if a search found nothing. */
const proposal = z.extend(doubted, {
  /** `copied` markers and `carried` points are another frame's. The program found the rest. */
  kind: z.enum(['markers', 'copied', 'spikes', 'traces', 'carried']),
  /** What Reject puts back. */
  replaces: z.object({
    points: z.array(point),
    markers,
    layout: z.optional(z.object({ orientation, depthZeroKm: z.number() })),
  }),
  verdict: z.optional(z.enum(['good', 'doubtful', 'no_echo'])),
  /** A fingerprint of all that the search took, so that it is not made again to the same end. */
  basis: z.optional(z.string()),
  /** The user has moved or changed part of it. */
  corrected: z.optional(z.literal(true)),
  /** It came in one act with the proposal before it, and is rejected with that. */
  joined: z.optional(z.literal(true)),
});

/** What was read of a scan of film, besides its markers and spikes. */
const film = z.object({
  style: z.nullable(z.enum(['dots', 'numerals', 'printed'])),
  digits: z.array(z.object({ value: z.number(), sureness: z.number() })),
  /** Every line that the pixels allow, for checking the roll again. */
  lines: z.array(z.array(z.number())),
  /** Where the code lies, in pixels of the image when it is turned so. */
  cutOut: z.nullable(
    z.object({
      left: z.number(),
      top: z.number(),
      right: z.number(),
      bottom: z.number(),
      orientation,
    }),
  ),
  fhMhz: optionalNumber,
  /** Missing until the whole roll has been looked at. It is `typed` once the user has had their say. */
  check: z.optional(
    z.object({
      status: z.enum(['confirmed', 'read', 'doubtful', 'unread', 'typed']),
      text: z.string(),
      reasons: remarks,
    }),
  ),
});

const frame = z.object({
  id,
  name: z.string(),
  notes: z.string(),
  simulated: z.boolean(),
  image: z.nullable(image),
  /** The image file that a table named for this frame, until that file is opened. */
  awaitedFile: z.nullable(z.string()),
  orientation,
  markers,
  /** What the depth markers read where the depth is truly 0. */
  depthZeroKm: z.number(),
  attributes,
  points: z.array(point),
  tabulated: z.optional(tabulated),
  film: z.optional(film),
  /** What was said of its time and place when they were found. */
  remarks: z.optional(remarks),
  /** Oldest first. Read them through derived/proposals.ts. */
  proposals: z.optional(z.array(proposal)),
  /** Accepted work that was doubted. */
  doubted: z.optional(z.array(doubted)),
  /** Codes of what was doubted of the frame as a whole, as a table's row gives them. */
  flags: z.optional(z.array(z.string())),
  /** The reason, if the frame is not to be used. */
  unusable: z.nullable(z.string()),
  leftOutOfWaves: z.boolean(),
});

export const inversionSettings = z.object({
  method: z.enum(METHODS),
  modes: z.enum(MODE_CHOICES),
  peakPoints: whole(PEAK_POINTS.least, PEAK_POINTS.most),
  map: z.enum(IRI_MAPS),
});

const settings = z.object({
  inversion: inversionSettings,
  section: z.object({
    abscissa: z.enum([...SECTION_ABSCISSAS, ...CONTEXT_ABSCISSAS]),
    shows: z.enum(['fn', 'percent']),
    /** Each column reaches its own satellite, and not only the lowest. */
    ownHeights: z.optional(z.boolean()),
  }),
  waves: waveSettings,
  sounder: z.nullable(z.enum(SOUNDER_IDS)),
  /** The zone in which times are typed, in minutes east of UT. */
  zoneOffsetMin: whole(-14 * 60, 14 * 60),
  /** Two-line element sets and an ephemeris, for frames with no position of their own. */
  tle: z.nullable(z.string()),
  ephemeris: z.optional(
    z.array(
      z.object({ timeMs: z.number(), latDeg: z.number(), lonDeg: z.number(), altKm: z.number() }),
    ),
  ),
  /** What the year's digit in a film's numerals is added to, once that is settled. */
  yearBase: z.optional(z.literal([1960, 1962])),
  tones: z.object({
    brightness: within(-1, 1),
    contrast: within(-1, 1),
    gamma: within(0.2, 5),
    inverted: z.boolean(),
    colourMap: z.enum(COLOUR_MAPS),
  }),
});

const exercise = z.object({
  /** As in the exercise's link. The truth is worked out from it. */
  code: z.string(),
  /** In the exercise's order. */
  frameIds: z.array(id),
  revealed: z.boolean(),
  student: z.string(),
});

/** What the user has said of the pass that a frame is in. The passes themselves are derived. */
const passNote = z.object({
  frameId: id,
  /** Whatever the times say, the frame begins a pass, or goes on with the one before. */
  boundary: z.optional(z.enum(['split', 'join'])),
  name: z.optional(z.string()),
  /** The stretch that is fitted, in place of the one in the wave settings. */
  range: z.optional(z.object({ fromMs: optionalNumber, toMs: optionalNumber })),
});

export const projectSchema = z.object({
  name: z.string(),
  settings,
  frames: z.array(frame),
  passes: z.optional(z.array(passNote)),
  exercise: z._default(z.nullable(exercise), null),
});

export type Project = z.infer<typeof projectSchema>;
export type Settings = Project['settings'];
export type ExerciseWork = z.infer<typeof exercise>;
export type Frame = z.infer<typeof frame>;
export type PassNote = z.infer<typeof passNote>;
export type Film = z.infer<typeof film>;
export type FrameImage = z.infer<typeof image>;
export type { Attributes };
export type FramePoint = z.infer<typeof point>;
export type PointKind = FramePoint['kind'];
export type Spot = FramePoint['at'];
export type Reading = z.infer<typeof reading>;
export type Proposal = z.infer<typeof proposal>;
export type Doubt = Proposal['doubts'][number];
export type Marker = z.infer<typeof marker>;
