// How the operator is working just now. None of it is part of the document.
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { UprightPoint } from '../../../core/raster/affine';
import type { AxisName } from '../../../core/scaling/calibration';
import type { PointKind } from '../../../project/schema';
import { recall, remember } from '../../state/preferences';
import { useProject } from '../../state/project';

/** A tool places a point of its kind or a marker of its axis, or else selects or shifts. */
export type Tool = PointKind | AxisName | 'select' | 'shift';

export type Panel = 'sounding' | 'calibration' | 'points' | 'image' | 'method';

const AID_DEFAULTS = { snap: false, follow: false, ghost: false, loupe: true, prediction: true };
export type Aid = keyof typeof AID_DEFAULTS;

interface EditorState {
  tool: Tool;
  /** Ids of points and markers of the current frame. */
  selection: ReadonlySet<string>;
  panel: Panel | null;
  aids: Record<Aid, boolean>;
  /** A value typed for the next marker, in place of the suggested one. */
  typedMarker: Partial<Record<AxisName, number>>;
}

export const useEditor = create<EditorState>(() => ({
  tool: 'X',
  selection: new Set(),
  panel: 'sounding',
  aids: Object.fromEntries(
    Object.entries(AID_DEFAULTS).map(([aid, on]) => [aid, (recall(aid) ?? String(on)) === 'true']),
  ) as Record<Aid, boolean>,
  typedMarker: {},
}));

interface CursorState {
  /** Where the readout and the loupe look. */
  at: UprightPoint | null;
  /** The keyboard put it there, so it is drawn and announced. */
  keyed: boolean;
  /** What the keyboard has just placed there. */
  placedId: string | null;
}

/** It changes with every move, so it has its own store. */
export const useCursor = create<CursorState>(() => ({ at: null, keyed: false, placedId: null }));

export const moveCursor = (at: UprightPoint | null, keyed = false): void =>
  useCursor.setState({ at, keyed, placedId: null });

/** The place for the keys to go, after a button or a field has done its part. */
export const focusStage = (): void =>
  document.querySelector<HTMLElement>('.stage')?.focus({ preventScroll: true });

/** Shows a panel and goes to the first of the named fields that is empty, or else to the first. */
export function goToField(panel: Panel, ...names: string[]): void {
  flushSync(() => showPanel(panel));
  const fields = names.flatMap(
    (name) => document.querySelector<HTMLInputElement>(`input[name=${name}]`) ?? [],
  );
  const field = fields.find(({ value }) => value === '') ?? fields.at(0);
  field?.focus();
  field?.select();
}

export const select = (ids: Iterable<string>): void =>
  useEditor.setState({ selection: new Set(ids) });

export const showPanel = (panel: Panel | null): void => useEditor.setState({ panel });

export const isMarkerTool = (tool: Tool): tool is AxisName =>
  tool === 'frequency' || tool === 'depth';

export function setTool(tool: Tool): void {
  useEditor.setState({ tool, selection: new Set() });
  if (isMarkerTool(tool)) showPanel('calibration');
}

export function toggleAid(aid: Aid): void {
  const { aids } = useEditor.getState();
  remember(aid, String(!aids[aid]));
  useEditor.setState({ aids: { ...aids, [aid]: !aids[aid] } });
}

export const typeMarker = (axis: AxisName, value: number | undefined): void =>
  useEditor.setState(({ typedMarker }) => ({ typedMarker: { ...typedMarker, [axis]: value } }));

useProject.subscribe((now, before) => {
  if (now.current?.frame.id !== before.current?.frame.id) {
    useEditor.setState({ selection: new Set(), typedMarker: {} });
  }
});
