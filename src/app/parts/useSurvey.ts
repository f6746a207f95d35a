import { useEffect, useState } from 'react';
import type { ListedDiagram } from '../../../workers/tasks/article';
import { newDocument } from '../../core/document/document';
import type { Prospect } from '../../formats/article/survey';
import type { PictureEngine } from '../engine/pictureEngine';

export interface Listed extends ListedDiagram {
  page: number;
  /** Its index among the diagrams of its page. */
  diagram: number;
}

export interface Survey {
  /** By page. */
  found: Listed[];
  /** The pages that could not be looked at. */
  failed: number[];
  /** From 0 to 1; null once it has ended or was stopped. */
  done: number | null;
}

/** What has been found on each page, so that the list is there at once when it is opened again. */
const known = new WeakMap<PictureEngine, Map<string, ListedDiagram[]>>();
const BEST_PROSPECT: Prospect = 3;

async function survey(
  engine: PictureEngine,
  file: string | undefined,
  signal: AbortSignal,
  show: (survey: Survey) => void,
): Promise<void> {
  const pages = known.get(engine) ?? new Map<string, ListedDiagram[]>();
  known.set(engine, pages);
  const numbers = Array.from({ length: engine.pageCount(file) }, (_, index) => index + 1);
  const failed: number[] = [];
  const keyOf = (page: number): string => `${file}/${page}`;
  const isSearched = (page: number): boolean => pages.has(keyOf(page)) || failed.includes(page);
  const report = (done: number | null): void => {
    const found = numbers.flatMap(
      (page) => pages.get(keyOf(page))?.map((one, diagram) => ({ ...one, page, diagram })) ?? [],
    );
    if (!signal.aborted) show({ found, failed: [...failed], done });
  };
  const look = async (page: number): Promise<void> => {
    const document = { ...newDocument(''), source: { fileName: '', file, page, dpi: null } };
    await engine
      .run({ name: 'pageDiagrams', params: undefined, document }, signal, () => {})
      .then(
        (diagrams) => pages.set(keyOf(page), diagrams as ListedDiagram[]),
        () => failed.push(page),
      );
  };
  const later: { page: number; prospect: Prospect }[] = [];
  for (const page of numbers.filter((one) => !isSearched(one))) {
    if (signal.aborted) return;
    report(numbers.filter(isSearched).length / numbers.length);
    const prospect = await engine.prospect(page, file).catch((): Prospect => 1);
    if (prospect === 0) pages.set(keyOf(page), []);
    // A caption that speaks of a diagram does not wait for the glance at the remaining pages.
    else if (prospect === BEST_PROSPECT) await look(page);
    else later.push({ page, prospect });
  }
  for (const { page } of later.toSorted((a, b) => b.prospect - a.prospect)) {
    if (signal.aborted) return;
    report(numbers.filter(isSearched).length / numbers.length);
    await look(page);
  }
  report(null);
}

/** Looks for diagrams while `isOn`, on the likeliest pages first. */
export function useSurvey(engine: PictureEngine, file: string | undefined, isOn: boolean): Survey {
  const [state, setState] = useState<Survey>({ found: [], failed: [], done: 0 });
  useEffect(() => {
    const controller = new AbortController();
    if (isOn) void survey(engine, file, controller.signal, setState);
    return () => controller.abort();
  }, [engine, file, isOn]);
  return isOn ? state : { ...state, done: null };
}
