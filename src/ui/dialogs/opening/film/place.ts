import { parseLine } from '../../../../core/film/code/line';
import type { YearBase } from '../../../../core/film/code/types';
import type { PositionSource } from '../../../../core/models/orbit/source';
import { describePositionsProblem } from '../../../../formats/positions/messages';
import { cluesOf, needsPlace } from '../../../../project/derived/film';
import { sourcesOf } from '../../../../project/derived/positions';
import { settleYear, takePlace } from '../../../../project/edits/film';
import { ofKind, type Opened } from '../../../../project/opening/opened';
import { takeElements, takeEphemeris } from '../../../../project/opening/orbits';
import type { Project } from '../../../../project/schema';
import type { ProjectTask } from '../../../state/projectTask';
import type { Scaler } from '../../../state/workers/pool';

/** The frames whose year is disputed, as they would be dated from `base`. */
const disputedUnder = ({ frames, settings }: Project, base: YearBase) =>
  frames.flatMap((frame) => {
    const check = frame.film?.check;
    const read =
      check?.reasons.some(({ code }) => code === 'year_disputed') && parseLine(check.text, base);
    return read && read.ok ? { ...cluesOf(frame, settings), timeMs: read.value.timeMs } : [];
  });

/** Places what still needs it, from these files and the project's orbit, or else by estimate. Gives the files' faults. */
export async function placeFrames(
  task: ProjectTask,
  scaler: Scaler,
  files: readonly Opened[],
): Promise<string[]> {
  // The frames have their times only now, and those say which part of a long file is needed.
  task.save((project) => {
    for (const { text } of ofKind(files, 'tle')) takeElements(project, text);
    for (const { places } of ofKind(files, 'ephemeris')) takeEphemeris(project, places);
  });
  const { project } = task.read();
  const disputed = { 1960: disputedUnder(project, 1960), 1962: disputedUnder(project, 1962) };
  const wanted = project.frames.filter(needsPlace).map((frame) => cluesOf(frame, project.settings));
  const sources: PositionSource[] = [];
  const problems: string[] = [];
  for (const { path, file } of ofKind(files, 'orbitCheck')) {
    const read = await scaler.call(
      async (worker) => await worker.readPositions(file, [...wanted, ...disputed[1962]]),
    );
    if (read.ok) sources.push(read.value.source);
    problems.push(
      ...(read.ok ? read.value.warnings : [read.problem]).map((each) =>
        describePositionsProblem(path, each),
      ),
    );
  }
  sources.push(...sourcesOf(project.settings));

  const base =
    disputed[1960].length > 0 &&
    (await scaler.call((worker) => worker.settleYear(sources, disputed)));
  if (base) task.save((draft) => settleYear(draft, base));

  const { frames, settings } = task.read().project;
  const hasTable = sources.some(({ kind }) => kind === 'orbit_check');
  const placed = frames.filter(
    (frame) => needsPlace(frame) && (hasTable || frame.attributes.station !== null),
  );
  const scans = placed.map((frame) => cluesOf(frame, settings));
  const places =
    scans.length > 0 ? await scaler.call((worker) => worker.place(sources, scans)) : [];
  placed.forEach(({ id }, i) =>
    task.saveFrame(id, (draft) => {
      if (draft.attributes.timeMs === scans[i].timeMs) takePlace(draft, places[i]);
    }),
  );
  return problems;
}
