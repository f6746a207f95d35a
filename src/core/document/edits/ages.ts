import type { AgeModel, ProjectDocument } from '../document';

/** Null takes the age column out of the table. */
export function setAges(document: ProjectDocument, ages: AgeModel | null): void {
  if (ages) document.ages = ages;
  else delete document.ages;
}

export function renameAges(document: ProjectDocument, name: string): void {
  if (document.ages) document.ages.name = name.trim();
}
