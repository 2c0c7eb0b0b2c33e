/** The work that threads can do. Each loads only its own. Jobs and results must survive a structured clone. */
const TASKS = {
  readTraces: async () => (await import('./invert/packedTraces')).readPackedTraces,
  invert: async () => (await import('./invert/row')).invertRow,
  look: async () => (await import('./import/film/look')).lookAtFile,
  scale: async () => (await import('./scale/frame')).scaleFrame,
  pass: async () => (await import('./passes/job')).summarisePass,
  project: async () => (await import('./run/project')).writeRollProject,
};

export type TaskName = keyof typeof TASKS;
type Run<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type JobOf<Name extends TaskName> = Parameters<Run<Name>>[0];
export type ResultOf<Name extends TaskName> = Awaited<ReturnType<Run<Name>>>;

export const loadTask = <Name extends TaskName>(name: Name) =>
  TASKS[name]() as unknown as Promise<(job: JobOf<Name>) => Promise<ResultOf<Name>>>;
