import { InputError } from '../../core/inputError';

export function parseProjectName(text: string): string {
  const name = text.trim();
  if (name === '') throw new InputError('A project needs a name.');
  return name;
}
