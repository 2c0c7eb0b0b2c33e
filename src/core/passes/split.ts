/**
 * A station hears a satellite for 10 to 30 minutes, and frames may be lost for several of them. In
 * this time it flies about 50°, past which two stretches have no one trend.
 */
export const PASS_GAP_MIN = 15;

export interface PassMember {
  timeMs: number;
  /** For a member that is itself a run of soundings. */
  endMs?: number;
  /** Which satellite, if that is known. */
  sounder?: string | null;
  /** The user's word: true starts a pass here, and false joins the member before whatever the gap. */
  startsPass?: boolean;
}

interface OpenPass<T> {
  members: T[];
  endMs: number;
  sounder: string | null;
}

/**
 * Passes in order of their start, each in time order. A member that names no satellite joins the
 * pass that was heard last, and a pass that has named none takes the first that comes.
 */
export function splitPasses<T>(items: readonly T[], memberOf: (item: T) => PassMember): T[][] {
  const members = items.map((item) => ({ item, ...memberOf(item) }));
  const passes: T[][] = [];
  let open: OpenPass<T>[] = [];
  for (const member of members.sort((a, b) => a.timeMs - b.timeMs)) {
    const { item, timeMs, endMs = timeMs, sounder = null, startsPass } = member;
    const before = startsPass === false ? open.at(-1) : undefined;
    open = open.filter((pass) => timeMs - pass.endMs <= PASS_GAP_MIN * 60_000);
    let pass =
      before ?? open.findLast((each) => !sounder || !each.sounder || each.sounder === sounder);
    if (startsPass) [open, pass] = [open.filter((each) => each !== pass), undefined];
    if (!pass) {
      pass = { members: [], endMs, sounder };
      passes.push(pass.members);
    }
    pass.members.push(item);
    pass.endMs = Math.max(pass.endMs, endMs);
    pass.sounder ??= sounder;
    open = [...open.filter((each) => each !== pass), pass];
  }
  return passes;
}
