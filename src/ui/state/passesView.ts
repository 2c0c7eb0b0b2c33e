// What the Passes view shows, which its exports follow. It is not saved.
import { create } from 'zustand';
import type { BiasGrouping } from '../../project/export/passes';
import { useProject } from './project';

export interface PassesViewState {
  page: 'tracks' | 'overlaid' | 'waves' | 'bias';
  /** The ids of the ticked passes. */
  ticked: ReadonlySet<string>;
  overlays: 'value' | 'deviation';
  against: 'localTime' | 'latitude' | 'season';
  binnedBy: BiasGrouping;
  sort: { column: string; descending: boolean };
}

export const usePassesView = create<PassesViewState>(() => ({
  page: 'tracks',
  ticked: new Set(),
  overlays: 'value',
  against: 'localTime',
  binnedBy: 'heightKm',
  sort: { column: 'pass', descending: false },
}));

export function tick(id: string, on: boolean): void {
  const ticked = new Set(usePassesView.getState().ticked);
  if (on) ticked.add(id);
  else ticked.delete(id);
  usePassesView.setState({ ticked });
}

/** The rows that are ticked, or the chosen pass's while none is. */
export function tickedOrChosen<Row extends { pass: { id: string } }>(
  rows: readonly Row[],
  ticked: ReadonlySet<string>,
  chosenId: string | undefined,
): Row[] {
  const own = rows.filter(({ pass }) => ticked.has(pass.id));
  return own.length > 0 ? own : rows.filter(({ pass }) => pass.id === chosenId);
}

useProject.subscribe((now, before) => {
  if (now.key !== before.key) usePassesView.setState({ ticked: new Set() });
});
