// Wavelengths held by hand. They are for trying things, and are not saved.
import { create } from 'zustand';
import type { Harmonic } from '../../core/waves/types';
import { useProject } from './project';

/** By row of the table of harmonics; null is a wavelength left to the fit. */
export const useHeld = create<{ held: readonly (number | null)[] }>(() => ({ held: [] }));

export function hold(row: number, wavelength: number | null): void {
  useHeld.setState(({ held }) => ({
    held: Array.from({ length: Math.max(held.length, row + 1) }, (_, i) =>
      i === row ? wavelength : (held.at(i) ?? null),
    ),
  }));
}

export const freeAll = (): void => useHeld.setState({ held: [] });

/** A held harmonic stays in its row while its amplitude changes; free ones fill in, strongest first. */
export function inRows(
  harmonics: readonly Harmonic[],
  held: readonly (number | null)[],
): Harmonic[] {
  const left = [...harmonics];
  const take = (wavelength: number): Harmonic | undefined => {
    const away = left.map(
      (each) => Math.abs(Math.log(each.wavelength / wavelength)) + (each.held ? 0 : 100),
    );
    return left.splice(away.indexOf(Math.min(...away)), 1).at(0);
  };
  return harmonics
    .map((_, row) => {
      const wavelength = held.at(row) ?? null;
      return wavelength === null ? undefined : take(wavelength);
    })
    .flatMap((harmonic) => harmonic ?? left.shift() ?? []);
}

useProject.subscribe((now, before) => {
  const [a, b] = [now.project.settings.waves, before.project.settings.waves];
  const isSamePass =
    now.pass === before.pass || now.pass.some(({ frame }) => frame.id === before.current?.frame.id);
  if (
    now.key !== before.key ||
    !isSamePass ||
    a.abscissa !== b.abscissa ||
    a.quantity !== b.quantity
  )
    freeAll();
});
