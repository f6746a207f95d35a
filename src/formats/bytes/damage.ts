import { InputError } from '../../core/inputError';

export function cutShort(format: string): InputError {
  return new InputError(`The ${format} file is cut short. Copy or download it again.`);
}

export function damaged(format: string, cause: string): InputError {
  return new InputError(`The ${format} file is damaged: ${cause}.`);
}
