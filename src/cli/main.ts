#!/usr/bin/env node
import { VERSION } from '../core/version';
import { isCommandError, usageError, type Command } from './command';
import { importFiles } from './import/import';
import { DATE_ORDER_HELP, takeDateOrder } from './input';
import { invert } from './invert/invert';
import { iri } from './iri';
import { watchOutput, print, warn } from './output';
import { passes } from './passes/passes';
import { runArchive } from './run/run';
import { scale } from './scale/scale';
import { serve } from './serve/serve';
import { waves } from './waves/waves';

const COMMANDS = new Map<string, Command>(
  Object.entries({
    serve,
    invert,
    iri,
    waves,
    import: importFiles,
    scale,
    passes,
    run: runArchive,
  }),
);

const helpFor = ([name, { usage, summary }]: [string, Command]): string =>
  `ionowave ${name} ${usage}\n    ${summary}\n`;

async function main(args: string[]): Promise<void> {
  if (args[0] === '--version') return print(`${VERSION}\n`);
  const named = args.length > 0 && !args[0].startsWith('-');
  const name = named ? args[0] : 'serve';
  const command = COMMANDS.get(name);
  if (name === 'help' || args.includes('--help') || args.includes('-h')) {
    return print(
      named && command
        ? helpFor([name, command])
        : [...COMMANDS].map(helpFor).join('') + DATE_ORDER_HELP,
    );
  }
  if (!command) throw usageError(`There is no command “${name}”.`);
  return command.run(takeDateOrder(named ? args.slice(1) : args));
}

watchOutput();
try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!isCommandError(error)) throw error;
  warn(error.status === 2 ? `${error.message}\nSee ionowave --help.` : error.message);
  process.exitCode = error.status;
}
