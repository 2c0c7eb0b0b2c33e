import { parseArgs, type ParseArgsConfig } from 'node:util';

/** Ends the run with a message and an exit status: 1 for unusable input, 2 for wrong usage. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: 1 | 2,
  ) {
    super(message);
  }
}

/** One that was thrown on another thread keeps its fields, but not its class. */
export const isCommandError = (error: unknown): error is CommandError =>
  error instanceof Error && 'status' in error && (error.status === 1 || error.status === 2);

export const inputError = (message: string): CommandError => new CommandError(message, 1);
export const usageError = (message: string): CommandError => new CommandError(message, 2);

export interface Command {
  /** The arguments, as help shows them after the command's name. */
  usage: string;
  summary: string;
  run: (args: string[]) => Promise<void>;
}

export function parseOptions<T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw usageError(error instanceof Error ? error.message : String(error));
  }
}

export function required(flag: string, value: string | undefined): string {
  if (value === undefined) throw usageError(`--${flag} is required.`);
  return value;
}

export function oneOf<T extends string>(flag: string, value: string, allowed: readonly T[]): T {
  const choice = allowed.find((option) => option.toLowerCase() === value.toLowerCase());
  if (!choice) throw usageError(`--${flag} must be ${allowed.join(' or ')}, not “${value}”.`);
  return choice;
}

export function wholeNumber(flag: string, value: string, least: number, most: number): number {
  const number = /^\d+$/.test(value) ? Number(value) : NaN;
  if (!(number >= least && number <= most)) {
    throw usageError(`--${flag} must be a whole number from ${least} to ${most}, not “${value}”.`);
  }
  return number;
}
