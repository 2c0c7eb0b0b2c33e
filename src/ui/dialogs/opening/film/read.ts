// Reads scans of film as rolls: markers, code and spikes, then times, then places.
import { checkRoll } from '../../../../core/film/code/roll';
import { rollsOf, secondRound } from '../../../../core/film/roll';
import type { ScanHints } from '../../../../core/film/scan';
import { phrase, t } from '../../../../core/language/translate';
import { scanPathOf } from '../../../../project/derived/film';
import type { FrameLook } from '../../../../project/derived/scaling';
import { takeCheckedCode, takeLook } from '../../../../project/edits/film';
import type { Opened } from '../../../../project/opening/opened';
import type { Frame } from '../../../../project/schema';
import { causeOf } from '../../../state/notices';
import { runProjectTask, type ProjectTask } from '../../../state/projectTask';
import { Cancelled } from '../../../state/workers/client';
import { newPool, type Scaler } from '../../../state/workers/pool';
import { placeFrames } from './place';
import { reportFilm } from './report';

/** A folder is taken for no film if this many of its images, spread evenly, show no code. */
const PROBED_SCANS = 6;

function probesOf(roll: readonly Frame[]): Frame[] {
  const count = Math.min(PROBED_SCANS, roll.length);
  return Array.from(
    { length: count },
    (_, i) => roll[Math.floor(((i + 0.5) * roll.length) / count)],
  );
}

class RollReader {
  readonly problems: string[] = [];
  readonly filmIds: string[] = [];
  private done = 0;

  constructor(
    private readonly task: ProjectTask,
    private readonly pool: readonly Scaler[],
    private readonly total: number,
  ) {}

  /** Each worker takes the next frame as soon as it is free. */
  private async lookAt(
    frames: readonly Frame[],
    roll: ScanHints['roll'],
    take: (frame: Frame, look: FrameLook) => void,
  ): Promise<void> {
    const queue = [...frames];
    const work = async (scaler: Scaler): Promise<void> => {
      for (let frame = queue.shift(); frame; frame = queue.shift()) {
        const { project, images } = this.task.read();
        const blob = frame.image && images.get(frame.image.id);
        const hints = { sounder: project.settings.sounder, roll };
        try {
          if (blob) take(frame, await scaler.call((worker) => worker.look(blob, hints)));
        } catch (error) {
          if (error instanceof Cancelled) throw error;
          this.problems.push(`${frame.name}: ${causeOf(error)}`);
        }
        if (!roll) this.task.progress(++this.done, this.total);
      }
    };
    await Promise.all(this.pool.map(work));
  }

  /** `roll` has all the folder's frames, and `wanted` those that have not been looked at. */
  async read(roll: readonly Frame[], wanted: readonly Frame[], isFilm: boolean): Promise<void> {
    const looks = new Map<Frame, FrameLook>();
    const save = (frame: Frame, look: FrameLook): void => {
      looks.set(frame, look);
      this.task.saveFrame(frame.id, (draft) => takeLook(draft, look));
    };
    if (!isFilm && !roll.some(({ film }) => film)) {
      await this.lookAt(probesOf(wanted), undefined, (frame, look) => looks.set(frame, look));
      if (![...looks.values()].some(({ code }) => code.style !== null)) {
        this.done += wanted.length - looks.size;
        return;
      }
      looks.forEach((look, frame) => save(frame, look));
    }
    await this.lookAt(
      wanted.filter((frame) => !looks.has(frame)),
      undefined,
      save,
    );
    const again = secondRound(wanted.map((frame) => looks.get(frame) ?? null));
    await this.lookAt(
      again.map(({ index }) => wanted[index]),
      again.at(0)?.roll,
      save,
    );
    this.date(new Set(roll.map(({ id }) => id)));
  }

  private date(ids: ReadonlySet<string>): void {
    const { frames, settings } = this.task.read().project;
    const [roll = []] = rollsOf(
      frames.filter(({ id, film }) => ids.has(id) && film),
      scanPathOf,
    );
    const codes = checkRoll(
      roll.flatMap(({ film }) => (film ? { ...film, box: null } : [])),
      settings.yearBase,
    );
    roll.forEach(({ id }, i) => {
      this.task.saveFrame(id, (draft) =>
        takeCheckedCode(draft, codes[i], settings.yearBase !== undefined),
      );
      this.filmIds.push(id);
    });
  }
}

export interface FilmJob {
  /** The frames to read. Those that an earlier run has looked at are only dated and placed. */
  frameIds: readonly string[];
  /** The user has asked for it, so even scans that show no code are calibrated. */
  isAsked?: boolean;
  /** Files of positions that came with them. */
  files?: readonly Opened[];
}

/** Runs in the project `owner`, saves each scan as it is read, and ends by saying what is missing. */
export async function readFilm(
  owner: string,
  { frameIds, isAsked = false, files = [] }: FilmJob,
): Promise<void> {
  const pool = newPool(frameIds.length);
  const cancel = (): void => pool.forEach((scaler) => scaler.stop());
  const label = frameIds.length > 0 ? t('Reading the film') : t('Finding positions');
  const step = { label: frameIds.length > 0 ? phrase('read the film') : phrase('find positions') };
  let reader = undefined as RollReader | undefined;
  const remarks = await runProjectTask(
    { label, step, owner, lane: 'scaling', cancel },
    async (task) => {
      const asked = new Set(frameIds);
      const isWanted = ({ id, film }: Frame): boolean => asked.has(id) && !film;
      const frames = task.read().project.frames.filter(({ id, film }) => asked.has(id) || film);
      reader = new RollReader(task, pool, frames.filter(isWanted).length);
      for (const roll of rollsOf(frames, scanPathOf))
        if (roll.some(({ id }) => asked.has(id)))
          await reader.read(roll, roll.filter(isWanted), isAsked);
      return reader.filmIds.length > 0 || files.length > 0 || frameIds.length === 0
        ? placeFrames(task, pool[0], files)
        : [];
    },
  ).finally(cancel);
  const { filmIds = [], problems = [] } = reader ?? {};
  reportFilm(owner, {
    filmIds,
    files,
    problems: [...problems, ...(remarks ?? [])],
    isStopped: remarks === null,
  });
}
