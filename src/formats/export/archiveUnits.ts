import { firstFew } from '../../core/counted';
import type { ProjectDocument } from '../../core/document/document';
import { median } from '../../core/statistics';
import type { Table, TableSeries } from '../../core/table/table';
import { FULL_SUM, guessSumColumns, rowSums, SUM_TOLERANCE } from '../../core/table/tableSums';
import type { MetadataField } from './format';
import { metadataValue } from './site';

/** The field of the metadata that gives the unit of every column without its own. */
export const UNIT_FIELD: MetadataField = { key: 'Unit', label: 'Unit, if none is set', example: '%' };
const PERCENT = /^(%|per ?cent(ages?)?)$/i;
/** Brackets after a name may as well hold a synonym, so only these signs are taken from there. */
const UNIT_IN_NAME = /[([]([%‰])[)\]]$|(?<![\d.,] ?)([%‰])$/;
const LISTED_NAMES = 3;

function spread(values: readonly number[]): number {
  const middle = median(values);
  return values.reduce((total, value) => total + Math.abs(value - middle), 0);
}

/** Shares make up for each other, so their sum varies less than they do. That tells them from a sum that is 100 by chance. */
function sumsToWhole(table: Table, isMember: (series: TableSeries) => boolean): boolean {
  const series = table.series.map((one) => ({ ...one, inSum: isMember(one) }));
  const sums = rowSums({ ...table, series }).map(({ sum }) => sum);
  if (sums.length === 0 || median(sums.map((sum) => Math.abs(sum - FULL_SUM))) > SUM_TOLERANCE) return false;
  return series.some(
    ({ inSum }, i) => inSum && spread(table.rows.map(({ cells }) => cells[i].value ?? 0)) > spread(sums),
  );
}

/** The ids of the columns that are shown to be percentages by their sum. */
function summingColumns(table: Table): Set<string> {
  const idsOf = (test: (series: TableSeries) => boolean): string[] =>
    table.series.filter(test).map(({ columnId }) => columnId);
  const stacks = [...new Set(idsOf(({ kind }) => kind === 'stacked'))].map((id) => [id]);
  const groups = [idsOf(({ inSum }) => inSum), guessSumColumns(table), ...stacks];
  return new Set(groups.filter((ids) => sumsToWhole(table, ({ columnId }) => ids.includes(columnId))).flat());
}

/** A unit for each series; null where neither the figure, the user nor the sum of the columns gives one. */
export function archiveUnits(table: Table, document: ProjectDocument): (string | null)[] {
  const given = table.series.map(({ name, unit }) => {
    const [, bracketed, bare] = UNIT_IN_NAME.exec(name.trim()) ?? [];
    return unit.trim() || (bracketed ?? bare ?? metadataValue(document, UNIT_FIELD.key));
  });
  const summing = given.every(Boolean) ? new Set() : summingColumns(table);
  return table.series.map(({ columnId }, index) => {
    const unit = given[index] || (summing.has(columnId) ? '%' : null);
    return unit && PERCENT.test(unit) ? 'percent' : unit;
  });
}

export function unitWarnings(table: Table, document: ProjectDocument): string[] {
  const units = archiveUnits(table, document);
  const names = table.series.filter((_, index) => units[index] === null).map(({ name }) => name);
  if (names.length === 0) return [];
  return [
    `No unit is written for ${firstFew(names, LISTED_NAMES)}. Give each column its own, or give one for all in the field ${UNIT_FIELD.key}.`,
  ];
}
