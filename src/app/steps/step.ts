import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { ProjectDocument } from '../../core/project/document';
import type { Table } from '../../core/project/table';
import type { StepId } from '../store/focus';

export interface StepStatus {
  state: 'done' | 'attention' | 'todo';
  /** What to do next in this step, as a sentence. */
  next: string;
}

export interface Step {
  id: StepId;
  title: string;
  icon: LucideIcon;
  Panel: ComponentType;
  status(document: ProjectDocument, table: Table | null): StepStatus;
}

/** "1 column", "1,200 columns". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A measured number without the figures that no picture can give. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(4)));
}
