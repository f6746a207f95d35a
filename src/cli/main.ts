import { description, version } from '../../package.json';
import { InputError } from '../core/inputError';
import { BATCH_HAND, serveBatch } from './batch';
import { type Command, describeCommand, describeFailure, parseArguments, reportFailure } from './command';
import { digitize } from './digitize';
import { list } from './list';
import { profiles } from './profiles';
import { regions } from './regions';
import { serve } from './serve';

/** Without one of these names, the program serves the app. */
const COMMANDS = new Map<string, Command>([
  ['digitize', digitize],
  ['list', list],
  ['regions', regions],
  ['profiles', profiles],
]);

function help(): string {
  const commands = [serve, ...COMMANDS.values()].map(describeCommand);
  return [description, ...commands, 'stratitrace --help | --version'].join('\n\n');
}

async function dispatch(args: string[]): Promise<void> {
  const named = COMMANDS.get(args[0]);
  if (args[0] === BATCH_HAND && process.send) serveBatch();
  else if (args.includes('--help') || args.includes('-h')) console.log(named ? describeCommand(named) : help());
  else if (args.includes('--version')) console.log(version);
  else if (named) await named.run(parseArguments(args.slice(1), named));
  else if (args.length === 0 || args[0].startsWith('-')) await serve.run(parseArguments(args, serve));
  else throw new InputError(`Unknown command "${args[0]}". See --help.`);
}

/** Returns the exit status. A failure is one line on standard error. */
export async function main(args: string[]): Promise<number> {
  try {
    await dispatch(args);
    return 0;
  } catch (error) {
    reportFailure(describeFailure(error));
    return 1;
  }
}
