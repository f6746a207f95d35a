import { useEffect, useState } from 'react';
import type { ListedDiagram } from '../../../workers/tasks/article';
import { newDocument } from '../../core/document/document';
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
/** The share of the progress bar for the glance at every page. */
const GLANCE_SHARE = 0.1;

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
  const report = (done: number | null): void => {
    const found = numbers.flatMap(
      (page) => pages.get(`${file}/${page}`)?.map((one, diagram) => ({ ...one, page, diagram })) ?? [],
    );
    if (!signal.aborted) show({ found, failed: [...failed], done });
  };
  const look = async (page: number): Promise<void> => {
    const document = { ...newDocument(''), source: { fileName: '', file, page, dpi: null } };
    await engine
      .run({ name: 'pageDiagrams', params: undefined, document }, signal, () => {})
      .then(
        (diagrams) => pages.set(`${file}/${page}`, diagrams as ListedDiagram[]),
        () => failed.push(page),
      );
  };
  const open: { page: number; prospect: number }[] = [];
  for (const page of numbers.filter((one) => !pages.has(`${file}/${one}`))) {
    if (signal.aborted) return;
    report((GLANCE_SHARE * page) / numbers.length);
    const prospect = await engine.prospect(page, file).catch(() => 1);
    if (prospect > 0) open.push({ page, prospect });
    else pages.set(`${file}/${page}`, []);
  }
  for (const [index, { page }] of open.sort((a, b) => b.prospect - a.prospect).entries()) {
    if (signal.aborted) return;
    report(GLANCE_SHARE + ((1 - GLANCE_SHARE) * index) / open.length);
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
