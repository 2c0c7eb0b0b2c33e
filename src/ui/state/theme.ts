import { create } from 'zustand';
import { recall, remember } from './preferences';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = recall('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }));

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function startTheme(): void {
  applyTheme(preferredTheme());
  systemIsDark.addEventListener('change', () => applyTheme(preferredTheme()));
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  remember('theme', theme);
  applyTheme(theme);
}
