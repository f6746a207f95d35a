import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { ProjectDocument } from '../../core/document/document';
import type { Table } from '../../core/table/table';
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
