// Work that is done for every pass in turn, in a worker, and kept by its inputs.
import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { PassEntry } from '../../project/derived/pass';
import { settingsFor, type ProjectPass } from '../../project/derived/passes';
import type { InvertedEntry } from '../../project/derived/series';
import { fingerprint } from '../../project/fingerprint';
import type { Settings } from '../../project/schema';
import { freshInversion, isPending, useInversions } from './inversions';
import { causeOf } from './notices';
import { when } from './onScreen';
import { useProject } from './project';

/** Results are shown this often at most, since each showing redraws the plots. */
const SHOW_EVERY_MS = 400;
/** The main thread looks up kept results for this long before it lets others in. */
const TURN_MS = 20;
/** Results are kept for so many settings, so that going back to one is free. */
const KEPT_PER_PASS = 6;

interface Done<Out> {
  entries: readonly PassEntry[];
  /** The settings and the range, as text. */
  asked: string;
  result: Out;
}

interface Work<In, Out> {
  /** The part of a pass's settings that the result depends on. */
  settingsOf: (settings: Settings) => unknown;
  inputOf: (pass: readonly InvertedEntry[], settings: Settings) => In;
  run: (input: In) => Promise<Out>;
}

/** The passes proper, without the frames that have no time. */
export const numbered = (passes: readonly ProjectPass[]): ProjectPass[] =>
  passes.filter(({ number }) => number !== null);

export function forEachPass<In, Out>({ settingsOf, inputOf, run }: Work<In, Out>) {
  const useDone = create<{ done: ReadonlyMap<string, Done<Out>>; failure: string | null }>(() => ({
    done: new Map(),
    failure: null,
  }));
  const done = new Map<string, Done<Out>>();
  const byInput = new Map<string, Out>();
  let [watchers, working] = [0, false];

  const askedOf = (pass: ProjectPass, settings: Settings): string =>
    JSON.stringify(settingsOf(settingsFor(settings, pass)));

  /** Null unless it answers the pass as that now is. */
  function resultOf(
    pass: ProjectPass,
    settings: Settings,
    among: ReadonlyMap<string, Done<Out>> = done,
  ): Out | null {
    const last = among.get(pass.id);
    return last?.entries === pass.entries && last.asked === askedOf(pass, settings)
      ? last.result
      : null;
  }

  function next(): ProjectPass | undefined {
    const { passes, project } = useProject.getState();
    const { answers } = useInversions.getState();
    return numbered(passes).find(
      (pass) =>
        !resultOf(pass, project.settings) && !pass.entries.some((each) => isPending(each, answers)),
    );
  }

  async function answer(pass: ProjectPass): Promise<void> {
    const { passes, project } = useProject.getState();
    const { answers } = useInversions.getState();
    const { entries } = pass;
    const inverted = entries.map((entry) => ({ entry, inversion: freshInversion(entry, answers) }));
    const input = inputOf(inverted, settingsFor(project.settings, pass));
    const key = fingerprint(new TextEncoder().encode(JSON.stringify(input)));
    const result = byInput.get(key) ?? (await run(input));
    byInput.delete(key);
    byInput.set(key, result);
    for (const oldest of byInput.keys()) {
      if (byInput.size <= KEPT_PER_PASS * passes.length) break;
      byInput.delete(oldest);
    }
    done.set(pass.id, { entries, asked: askedOf(pass, project.settings), result });
  }

  let showing: ReturnType<typeof setTimeout> | undefined;
  function show(): void {
    showing ??= setTimeout(() => {
      showing = undefined;
      const living = new Set(useProject.getState().passes.map(({ id }) => id));
      for (const id of done.keys()) if (!living.has(id)) done.delete(id);
      useDone.setState({ done: new Map(done) });
    }, SHOW_EVERY_MS);
  }

  async function update(): Promise<void> {
    if (working || useDone.getState().failure !== null) return;
    working = true;
    try {
      let turnEndsMs = performance.now() + TURN_MS;
      while (watchers > 0) {
        const pass = next();
        if (!pass) break;
        await answer(pass);
        show();
        if (performance.now() < turnEndsMs) continue;
        await new Promise((resume) => setTimeout(resume));
        turnEndsMs = performance.now() + TURN_MS;
      }
    } catch (error) {
      useDone.setState({ failure: causeOf(error) });
    } finally {
      working = false;
    }
  }

  /** Keeps the results up to date until the returned function is called. */
  function watch(): () => void {
    const wake = (): void => void update();
    const stops = [useProject.subscribe(wake), useInversions.subscribe(wake)];
    watchers++;
    useDone.setState({ failure: null });
    wake();
    return () => {
      watchers--;
      stops.forEach((stop) => stop());
    };
  }

  /** The results of all the numbered passes, once they have caught up with the document. */
  function settled(signal: AbortSignal): Promise<Out[]> {
    const stop = watch();
    return when(() => {
      const failure = useDone.getState().failure ?? useInversions.getState().failure;
      if (failure !== null) throw new Error(failure);
      const { passes, project } = useProject.getState();
      const results = numbered(passes).map((pass) => resultOf(pass, project.settings));
      return results.every((result) => result !== null) ? results : null;
    }, signal).finally(stop);
  }

  /** One for each numbered pass, which is null until it is ready. */
  function useResults(): (Out | null)[] {
    useEffect(watch, []);
    const passes = useProject((state) => state.passes);
    const settings = useProject((state) => state.project.settings);
    const shown = useDone();
    const failure = useInversions((state) => state.failure) ?? shown.failure;
    const results = useMemo(
      () => numbered(passes).map((pass) => resultOf(pass, settings, shown.done)),
      [passes, settings, shown.done],
    );
    if (failure !== null) {
      // The view's "Try again" starts afresh.
      setTimeout(() => useDone.setState({ failure: null }));
      throw new Error(failure);
    }
    return results;
  }

  return { useResults, settled };
}
