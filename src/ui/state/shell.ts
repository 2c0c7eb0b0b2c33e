import type { ReactNode } from 'react';
import { create } from 'zustand';

export const VIEWS = ['digitize', 'section', 'waves', 'lab', 'passes'] as const;
export type View = (typeof VIEWS)[number];

export type DialogName = 'export' | 'help' | 'projects' | 'pass' | 'unusable';

interface Question {
  title: string;
  text: string;
  choices: { label: string; danger?: boolean }[];
  answer: (choice: number | null) => void;
}

interface ShellState {
  view: View;
  dialog: DialogName | null;
  question: Question | null;
  /** A dialog that came with its own code and data. */
  prompt: ReactNode;
}

export const useShell = create<ShellState>(() => ({
  view: 'digitize',
  dialog: null,
  question: null,
  prompt: null,
}));

export const showView = (view: View): void => useShell.setState({ view });
export const openDialog = (dialog: DialogName): void => useShell.setState({ dialog });
export const closeDialog = (): void => useShell.setState({ dialog: null });

/** Resolves to the index of the user's choice, or null if they cancel. */
export const ask = (question: Omit<Question, 'answer'>): Promise<number | null> =>
  new Promise((resolve) => {
    useShell.getState().question?.answer(null);
    const answer = (choice: number | null): void => {
      useShell.setState({ question: null });
      resolve(choice);
    };
    useShell.setState({ question: { ...question, answer } });
  });

let prompts: Promise<unknown> = Promise.resolve();

/** Shows a dialog, after any that is showing, and resolves to what it passes to `done`. */
export function prompt<T>(render: (done: (answer: T) => void) => ReactNode): Promise<T> {
  const show = (): Promise<T> =>
    new Promise((resolve) => {
      const done = (answer: T): void => {
        useShell.setState({ prompt: null });
        resolve(answer);
      };
      useShell.setState({ prompt: render(done) });
    });
  const answered = prompts.then(show);
  prompts = answered;
  return answered;
}
