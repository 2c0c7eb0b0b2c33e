import { ChevronDown, ChevronUp, SkipForward } from 'lucide-react';
import { phrase, plural, t } from '../../../../core/language/translate';
import { geometryOf, hasMarkers, isCalibrated } from '../../../../project/derived/geometry';
import { copyCalibration } from '../../../../project/edits/calibration';
import { removeFrame } from '../../../../project/edits/passes';
import { carryOver, clearPoints } from '../../../../project/edits/points';
import type { Frame } from '../../../../project/schema';
import type { Command } from '../../../widgets/commands/command';
import { isUnfinished, statusOf } from '../../../state/frameStatus';
import { freshInversion, useInversions } from '../../../state/inversions';
import { notify } from '../../../state/notices';
import { edit, editFrame, selectFrame, useProject } from '../../../state/project';
import { openDialog } from '../../../state/shell';
import { currentFrame } from '../actions';
import { select, setTool, useEditor } from '../editor';
import { neighbourWith } from '../neighbours';
import { snapToEcho } from '../stage/snap';

function frameAt(step: number): Frame | undefined {
  const { entries, current } = useProject.getState();
  const place = current ? entries.indexOf(current) + step : -1;
  return place < 0 ? undefined : entries.at(place)?.frame;
}

const stepping = (step: number): Pick<Command, 'enabled' | 'run'> => ({
  enabled: () => frameAt(step) !== undefined,
  run: () => selectFrame(frameAt(step)?.id ?? ''),
});

/** In the chosen pass, and when that has no other, in the passes after it. */
export function nextUnfinished(): void {
  const { entries, pass, current } = useProject.getState();
  const { answers } = useInversions.getState();
  const firstIn = (list: typeof entries) => {
    const after = current ? list.indexOf(current) + 1 : 0;
    return [...list.slice(after), ...list.slice(0, after)].find((entry) =>
      isUnfinished(statusOf(entry, freshInversion(entry, answers))),
    );
  };
  const near = firstIn(pass);
  const next = near && near !== current ? near : firstIn(entries);
  if (next && next !== current) selectFrame(next.frame.id);
  else
    notify('info', next ? t('This is the only unfinished frame.') : t('Every frame is finished.'));
}

const lender = (what: 'points' | 'calibration'): Frame | null =>
  neighbourWith(useProject.getState(), what);

function carryPoints(): void {
  const source = lender('points');
  if (!source) return;
  const { snap } = useEditor.getState().aids;
  editFrame(phrase('carry over the points'), (frame) =>
    carryOver(frame, source, snap ? (at) => snapToEcho(frame, at) : undefined),
  );
  // Selected, they can be dragged or nudged together.
  if (useEditor.getState().tool === 'shift') setTool('X');
  select(currentFrame()?.points.map(({ id }) => id) ?? []);
}

export function borrowCalibration(source: Frame | null): void {
  if (!source) return;
  editFrame(phrase('copy the calibration'), (frame) => copyCalibration(frame, source));
  setTool('shift');
}

const lending = (label: string, wants: (frame: Frame) => boolean): Command => {
  const takers = (): Frame[] =>
    useProject
      .getState()
      .project.frames.filter((frame) => frame.image && frame !== currentFrame() && wants(frame));
  return {
    label,
    enabled() {
      const source = currentFrame();
      return Boolean(source?.image && isCalibrated(geometryOf(source))) && takers().length > 0;
    },
    run() {
      const source = currentFrame();
      const ids = new Set(takers().map(({ id }) => id));
      if (!source) return;
      edit({ label: phrase('copy the calibration to other frames') }, ({ frames }) => {
        for (const frame of frames) if (ids.has(frame.id)) copyCalibration(frame, source);
      });
      notify(
        'info',
        plural(
          ids.size,
          'Copied the calibration to {count} frame.',
          'Copied the calibration to {count} frames.',
        ),
      );
    },
  };
};

function deleteFrame(): void {
  const frame = currentFrame();
  const { chosen } = useProject.getState();
  if (!frame || !chosen) return;
  const placed = new Set(chosen.entries.flatMap((entry) => (entry.place ? entry.frame.id : [])));
  edit(
    { label: t('delete the frame {name}', { name: frame.name }), frameId: frame.id },
    (project) => removeFrame(project, chosen, frame.id),
  );
  notify('info', t('Deleted {name}. Undo brings it back.', { name: frame.name }));
  const stranded = useProject
    .getState()
    .entries.filter((entry) => !entry.place && placed.has(entry.frame.id));
  if (stranded.length > 0) {
    notify(
      'warning',
      t(
        'These frames took their positions from {name}, and now have no position and no profile. Undo, or give another frame a position.',
        { name: frame.name },
      ),
      stranded.map((entry) => entry.frame.name),
    );
  }
}

export const FRAMES = {
  previous: {
    label: phrase('Previous frame'),
    keys: ['KeyA', 'PageUp'],
    icon: ChevronUp,
    ...stepping(-1),
  },
  next: {
    label: phrase('Next frame'),
    keys: ['KeyD', 'PageDown'],
    icon: ChevronDown,
    ...stepping(1),
  },
  nextUnfinished: {
    label: phrase('Next unfinished frame'),
    keys: ['KeyN'],
    icon: SkipForward,
    run: nextUnfinished,
  },
  carry: {
    label: phrase('Carry over the last frame’s points'),
    keys: ['KeyW'],
    enabled: () => lender('points') !== null,
    run: carryPoints,
  },
  borrow: {
    label: phrase('Copy the last frame’s calibration'),
    keys: ['KeyB'],
    enabled: () => Boolean(currentFrame()?.image) && lender('calibration') !== null,
    run: () => borrowCalibration(lender('calibration')),
  },
  unusable: {
    label: phrase('Mark unusable, or usable again'),
    keys: ['KeyU'],
    run() {
      if (currentFrame()?.unusable === null) openDialog('unusable');
      else editFrame(phrase('mark usable'), (frame) => (frame.unusable = null));
    },
  },
  clear: {
    label: phrase('Clear the frame’s points'),
    keys: ['Shift+Delete', 'Shift+Backspace'],
    enabled: () => Boolean(currentFrame()?.points.length),
    run: () => editFrame(phrase('clear the points'), clearPoints),
  },
  delete: {
    label: phrase('Delete the frame'),
    keys: ['Alt+Delete', 'Alt+Backspace'],
    run: deleteFrame,
  },
} satisfies Record<string, Command>;

export const LEND_CALIBRATION = [
  lending(phrase('Frames with no calibration'), (frame) => !hasMarkers(frame)),
  lending(phrase('Every frame'), () => true),
];

export const PASS_DIALOG: Command = {
  label: phrase('Times and positions for the whole pass…'),
  run: () => openDialog('pass'),
};
