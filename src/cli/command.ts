import { parseArgs } from 'node:util';
import { InputError, messageOf } from '../core/inputError';

export interface Option {
  /** What the help calls its value. An option without one is a switch, which reads as '' when given. */
  value?: string;
  help: string;
  /** It may be given several times, and then reads as its values with spaces between. */
  repeatable?: boolean;
}

export interface Arguments {
  operands: string[];
  options: Partial<Record<string, string>>;
  /** The same values one by one, for a repeatable option whose values may hold spaces. */
  lists: Partial<Record<string, string[]>>;
}

export interface Command {
  /** What follows the program's name. */
  usage: string;
  summary: string;
  options: Record<string, Option>;
  run(args: Arguments): Promise<void>;
}

/** Node's own complaints run over several lines and speak of its parser, so the tokens are checked here. */
export function parseArguments(args: string[], command: Command): Arguments {
  const declared = Object.fromEntries(
    Object.entries(command.options).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options: declared, strict: false, tokens: true });
  const options: Arguments['options'] = {};
  const lists: Arguments['lists'] = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(declared, name)) throw new InputError(`Unknown option ${rawName}. See --help.`);
    if (declared[name].type === 'boolean') {
      if (value !== undefined) throw new InputError(`${rawName} takes no value.`);
    } else if (!value || value.startsWith('--')) throw new InputError(`${rawName} needs a value.`);
    if (name in options && !command.options[name].repeatable) throw new InputError(`${rawName} is given twice.`);
    lists[name] = [...(lists[name] ?? []), value ?? ''];
    options[name] = lists[name].join(' ');
  }
  return { operands: positionals, options, lists };
}

export function describeFailure(error: unknown): string {
  return error instanceof InputError ? error.message : `Internal error: ${messageOf(error)}`;
}

/** On one line of standard error, whatever the names in it hold. */
export function reportFailure(cause: string): void {
  console.error(`stratitrace: ${cause.replace(/\p{Cc}+/gu, ' ')}`);
}

export function describeCommand({ usage, summary, options }: Command): string {
  const lines = Object.entries(options).map(
    ([name, { value = '', help }]) => `    ${`--${name} ${value}`.padEnd(24)} ${help}`,
  );
  return [`stratitrace ${usage}`, `  ${summary}`, ...lines].join('\n');
}
