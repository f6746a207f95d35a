import { create } from 'zustand';
import {
  DECIMAL_MARKS,
  DEFAULT_OPTIONS,
  type ExportOptions,
  MAX_PRECISION,
  SEPARATORS,
} from '../../formats/export/options';

const STORAGE_KEY = 'stratitrace-export';

export interface ExportChoices extends ExportOptions {
  formatId: string;
}

const DEFAULTS: ExportChoices = { ...DEFAULT_OPTIONS, formatId: 'wide' };

function storedChoices(): ExportChoices {
  try {
    const stored: ExportChoices = { ...DEFAULTS, ...JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') };
    const { separator, decimalMark, precision } = stored;
    const isPrecision =
      precision === null || (Number.isInteger(precision) && precision >= 0 && precision <= MAX_PRECISION);
    return Object.hasOwn(SEPARATORS, separator) && DECIMAL_MARKS.includes(decimalMark) && isPrecision
      ? stored
      : DEFAULTS;
  } catch {
    return DEFAULTS;
  }
}

/** They follow the user from project to project. */
export const useExportChoices = create<ExportChoices>(storedChoices);

/** A comma cannot be both separator and decimal mark, so choosing it for one moves the other. */
export function choose(change: Partial<ExportChoices>): void {
  const next = { ...useExportChoices.getState(), ...change };
  if (next.separator === 'comma' && next.decimalMark === 'comma') {
    if (change.separator) next.decimalMark = 'point';
    else next.separator = 'semicolon';
  }
  useExportChoices.setState(next);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(next));
  } catch {
    // Where storage is blocked, the choices last until the page closes.
  }
}
