// What the user can do with the passes of the open project.
import { phrase, t } from '../../core/language/translate';
import type { FitRange, ProjectPass } from '../../project/derived/passes';
import {
  joinPasses,
  namePass,
  passBefore,
  setRange,
  splitPass,
  splitPlace,
} from '../../project/edits/passes';
import { notify } from './notices';
import { edit, selectFrame, useProject, type ProjectState } from './project';
import { showView, useShell, type View } from './shell';

export const hasManyPasses = ({ passes }: ProjectState = useProject.getState()): boolean =>
  passes.length > 1;

export const passTitle = ({ number, name }: Pick<ProjectPass, 'number' | 'name'>): string =>
  number === null ? t('Frames with no time') : name || t('Pass {number}', { number });

export function choosePass({ id }: Pick<ProjectPass, 'id'>): void {
  if (useProject.getState().chosen?.id !== id) selectFrame(id);
}

export function openPass(pass: Pick<ProjectPass, 'id'>, view: View): void {
  choosePass(pass);
  showView(view);
}

export const renamePass = (pass: ProjectPass, name: string): void =>
  edit({ label: phrase('name the pass'), passId: pass.id }, (draft) => namePass(draft, pass, name));

export function changeRange(ends: Partial<FitRange>, gesture?: string): void {
  const { passes, chosen } = useProject.getState();
  if (!chosen) return;
  edit({ label: phrase('change the wave fit'), gesture, passId: chosen.id }, (draft) =>
    setRange(draft, passes, chosen, ends),
  );
}

export const SPLIT_PASS = {
  label: phrase('Begin a new pass at this frame'),
  enabled(): boolean {
    const { chosen, current, project } = useProject.getState();
    // An exercise is marked as one pass.
    return Boolean(!project.exercise && chosen && current && splitPlace(chosen, current.frame.id));
  },
  run(): void {
    const { chosen, current } = useProject.getState();
    if (!chosen || !current) return;
    edit({ label: phrase('split the pass'), passId: current.frame.id }, (draft) =>
      splitPass(draft, chosen, current.frame.id),
    );
    notify('info', t('A new pass begins at {name}.', { name: current.frame.name }));
  },
};

function joinable(): [ProjectPass, ProjectPass] | null {
  const { project, passes, chosen } = useProject.getState();
  const earlier = chosen && passBefore(project, passes, chosen);
  return chosen && earlier ? [earlier, chosen] : null;
}

export const JOIN_PASS = {
  label: phrase('Join to the pass before'),
  enabled: (): boolean => joinable() !== null,
  run(): void {
    const pair = joinable();
    if (pair)
      edit({ label: phrase('join the passes'), passId: pair[1].id }, (draft) =>
        joinPasses(draft, ...pair),
      );
  },
};

// With one pass there is no Passes view to stay in.
useProject.subscribe((state) => {
  if (useShell.getState().view === 'passes' && !hasManyPasses(state)) showView('digitize');
});
