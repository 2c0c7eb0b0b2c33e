import * as z from 'zod/mini';

export type Migration = (document: Record<string, unknown>) => Record<string, unknown>;

// A step reads only the shapes that are written here, since today's schema will move on.
const items = z.array(z.looseObject({ id: z.string() }));
const doubts = z.array(z.unknown());
const frameOfVersion1 = z.looseObject({
  points: z.array(z.looseObject({ id: z.string(), kind: z.string() })),
  markers: z.looseObject({ frequency: items, depth: items }),
  unchecked: z.boolean(),
  review: z.optional(
    z.object({
      markers: z.optional(z.object({ found: z.boolean(), doubts })),
      scaling: z.optional(
        z.object({ verdict: z.string(), reasons: doubts, spared: z.optional(z.array(z.string())) }),
      ),
    }),
  ),
});

const proposal = (kind: string, of: readonly { id: string }[], said: object) => ({
  kind,
  ids: of.map(({ id }) => id),
  // Version 1 did not keep what a proposal replaced.
  replaces: { points: [], markers: { frequency: [], depth: [] } },
  ...said,
});

/** One `unchecked` flag stood for found markers, found traces and carried points. */
function withProposals(stored: unknown): unknown {
  const parsed = frameOfVersion1.safeParse(stored);
  // Validation then refuses the frame, and names the damage.
  if (!parsed.success) return { ...(stored as object), proposals: null };
  const { unchecked, review: { markers, scaling } = {}, ...frame } = parsed.data;
  const proposals = [];
  if (markers) {
    const found = markers.found ? [...frame.markers.frequency, ...frame.markers.depth] : [];
    proposals.push(proposal('markers', found, { doubts: markers.doubts }));
  }
  const scaled = frame.points.filter(
    ({ origin, kind }) => scaling && origin === 'automatic' && !scaling.spared?.includes(kind),
  );
  const isDoubted = scaled.length > 0 && scaling?.verdict !== 'good';
  if (unchecked && !markers?.found && !isDoubted) {
    // They may have been moved onto this frame's echoes already.
    const carried = frame.points.filter((point) => !scaled.includes(point));
    const said = { doubts: [], corrected: true };
    if (carried.length > 0) proposals.push(proposal('carried', carried, said));
  }
  // A verdict outlived its points where the frame was cleared and traced by hand.
  const isTraced = frame.points.some(({ kind }) => /^[XOZ]$/.test(kind));
  const isStale =
    scaled.length > 0 ? isDoubted && !unchecked : isTraced || scaling?.verdict === 'good';
  if (scaling && !isStale)
    proposals.push(
      proposal('traces', scaled, { verdict: scaling.verdict, doubts: scaling.reasons }),
    );
  return proposals.length > 0 ? { ...frame, proposals } : frame;
}

/**
 * `MIGRATIONS[n − 1]` turns a document of version n into one of version n + 1. Adding a step
 * raises the format's version; add a sample of the new version to test/samples with it.
 */
export const MIGRATIONS: readonly Migration[] = [
  ({ frames, ...document }) => ({
    ...document,
    frames: Array.isArray(frames) ? frames.map(withProposals) : frames,
  }),
];

export const FORMAT_VERSION = MIGRATIONS.length + 1;
