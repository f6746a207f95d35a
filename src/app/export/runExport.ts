import { useEffect, useState } from 'react';
import type { ExportParams, ShownPreview } from '../../../workers/tasks/export';
import type { ProjectDocument } from '../../core/document/document';
import { messageOf } from '../../core/inputError';
import type { ExportFormat } from '../../formats/export/format';
import type { ExportOptions } from '../../formats/export/options';
import { endingFor } from '../../formats/export/registry';
import { detectionEnded } from '../detect/run';
import { runTask } from '../engine';
import { abortError } from '../engine/abort';
import { openEngine } from '../engine/pages';
import { partsDetected } from '../parts/partActions';
import { download } from './files';

export interface ExportRequest {
  format: ExportFormat;
  options: ExportOptions;
  document: ProjectDocument;
}

function paramsOf({ format, options }: ExportRequest): ExportParams {
  const engine = openEngine();
  if (!engine) throw abortError();
  return { formatId: format.id, options, original: engine.file, added: engine.added };
}

export function fileNameOf({ format, options, document }: ExportRequest): string {
  return `${document.name}.${endingFor(format, options)}`;
}

export async function saveExport(request: ExportRequest): Promise<void> {
  const content = await runTask('exportContent', paramsOf(request), { document: request.document });
  // Under a type that it knows, a browser may change the extension.
  download(new Blob([content as BlobPart]), fileNameOf(request), 'application/octet-stream');
}

/** With tabs, which is what spreadsheets split a paste at. */
export async function copyExport(request: ExportRequest): Promise<void> {
  const options: ExportOptions = { ...request.options, separator: 'tab', bom: false };
  const text = runTask('exportContent', paramsOf({ ...request, options }), { document: request.document });
  const blob = text.then((content) => new Blob([String(content)], { type: 'text/plain' }));
  try {
    // Safari allows a copy only within the click, so the clipboard is handed a promise of the text.
    if (typeof ClipboardItem === 'undefined') await navigator.clipboard.writeText(await (await blob).text());
    else await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  } catch {
    // A failure of the export itself has its own message.
    await blob;
    throw new Error('The browser did not allow copying. Download the file instead.');
  }
}

interface Answer {
  request: ExportRequest;
  preview?: ShownPreview;
  error?: string;
}

/** The latest answer, which is that of an earlier request until this one's arrives. `request` must be memoised. */
export function usePreview(request: ExportRequest): Answer | null {
  const [answer, setAnswer] = useState<Answer | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    void partsDetected()
      .then(detectionEnded)
      .then(() => {
        signal.throwIfAborted();
        return runTask('exportPreview', paramsOf(request), { document: request.document, signal });
      })
      .then(
        (preview) => ({ preview }),
        (error: unknown) => ({ error: messageOf(error) }),
      )
      .then((outcome) => {
        if (!signal.aborted) setAnswer({ request, ...outcome });
      });
    return () => controller.abort();
  }, [request]);
  return answer;
}
