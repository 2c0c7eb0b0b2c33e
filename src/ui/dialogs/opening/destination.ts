// Which project takes what was opened: the one that it was dropped on, unless it does not belong there.
import { produce } from 'immer';
import { plural, t } from '../../../core/language/translate';
import { emptyProject, hasOnlySimulated } from '../../../project/document';
import { mergeFiles } from '../../../project/opening/merge';
import { ofKind, type Opened } from '../../../project/opening/opened';
import { fileKey } from '../../../project/opening/paths';
import type { Project } from '../../../project/schema';
import { heldProject, holdEmptyProject, openKey } from '../../state/held';
import { startNewProject } from '../../state/library';
import { awaitingUser, useProject, type HeldProject } from '../../state/project';
import { ask } from '../../state/shell';

/** Where the user was when they gave the files. */
export interface Drop {
  /** Of the project that takes them. */
  key: string;
  frameId?: string;
  /** They have done nothing since, so they may be shown what was opened. */
  isAwaited: () => boolean;
}

export const dropHere = (): Drop => ({
  key: openKey(),
  frameId: useProject.getState().current?.frame.id,
  isAwaited: awaitingUser(),
});

const unfinished = new Set<Drop>();

/** Runs `work` on a drop that follows any earlier one into the project which that one starts. */
export async function withDrop(work: (drop: Drop) => Promise<void>): Promise<void> {
  const drop = dropHere();
  unfinished.add(drop);
  await work(drop).finally(() => unfinished.delete(drop));
}

export function redirect(drop: Drop, key: string): void {
  const from = drop.key;
  for (const each of [drop, ...unfinished]) if (each.key === from) each.key = key;
  if (key === openKey()) Object.assign(drop, dropHere());
}

export const holdsSeries = (files: readonly Opened[]): boolean =>
  ofKind(files, 'soundings').some(({ rows }) => rows.some((row) => row.tabulated));

function bringsOwnData({ frames }: Project, files: readonly Opened[]): boolean {
  const awaited = new Set(frames.map(({ awaitedFile }) => fileKey(awaitedFile ?? '')));
  const names = new Set(frames.map(({ name }) => name));
  return (
    ofKind(files, 'image').some(({ path }) => !awaited.has(fileKey(path))) ||
    ofKind(files, 'frames').some((file) => file.frames.some((frame) => !frame.simulated)) ||
    ofKind(files, 'soundings').some(({ rows }) => rows.some((row) => !row.simulated)) ||
    ofKind(files, 'traces').some(({ rows }) =>
      rows.some((row) => !row.simulated && !names.has(row.id)),
    ) ||
    holdsSeries(files)
  );
}

/** It shows the welcome screen, but has the name and settings of the frames that it once had. */
const isEmptied = ({ project, past }: HeldProject): boolean =>
  project.frames.length === 0 &&
  (project.name !== emptyProject().name || past.some((step) => step.project.frames.length > 0));

/** `beside` keeps both soundings where a row has the id of another. */
type Destination = 'merged' | 'apart' | 'beside';

/** Null if the user would rather not open the files at all. */
async function destinationOf(
  held: HeldProject,
  files: readonly Opened[],
): Promise<Destination | null> {
  const { project } = held;
  if (isEmptied(held) || (hasOnlySimulated(project) && bringsOwnData(project, files)))
    return 'apart';
  if (project.frames.length === 0) return 'merged';
  let count = 0;
  produce(project, (draft) => void (count = mergeFiles(draft, files).retimed));
  if (count === 0) return 'merged';
  const choice = await ask({
    title: t('Is this another pass?'),
    text: plural(
      count,
      '{count} row has the id of a frame in “{name}”, but another time or place.',
      '{count} rows have the ids of frames in “{name}”, but other times or places.',
      { name: project.name },
    ),
    choices: [
      { label: t('Replace their values'), danger: true },
      { label: t('Open as a new project') },
      { label: t('Add as another pass') },
    ],
  });
  return choice === null ? null : (['merged', 'apart', 'beside'] as const)[choice];
}

/** Points the drop at the project that is to take its files. Null if there is none. */
export async function chooseProject(
  drop: Drop,
  files: readonly Opened[],
): Promise<Destination | null> {
  const held = heldProject(drop.key);
  const destination = held ? await destinationOf(held, files) : 'apart';
  if (destination !== 'apart') return destination;
  if (!drop.isAwaited()) redirect(drop, holdEmptyProject());
  else if (await startNewProject()) redirect(drop, openKey());
  else return null;
  return destination;
}
