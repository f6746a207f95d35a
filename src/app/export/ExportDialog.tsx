import { Copy, Download } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { Fragment, type ReactElement, useMemo, useState } from 'react';
import { counted } from '../../core/counted';
import type { ProjectDocument } from '../../core/document/document';
import { partsOf } from '../../core/document/parts';
import { openDoubts } from '../../core/document/subjects';
import { messageOf } from '../../core/inputError';
import { withEachPart } from '../../core/pipeline/keeping';
import { projectProblems } from '../../core/pipeline/projectTable';
import { type Table, tableProblems } from '../../core/table/table';
import { EXPORT_GROUPS, exportById } from '../../formats/export/registry';
import { isAbort } from '../engine';
import { useJoined } from '../parts/useJoined';
import { useDerived } from '../store/derived';
import { useDocument } from '../store/project';
import { Button, Dialog, Hint, notify } from '../ui';
import { choose, useExportChoices } from './choices';
import styles from './ExportDialog.module.css';
import { OptionFields, type Rows } from './OptionFields';
import { PreviewPane } from './PreviewPane';
import { copyExport, type ExportRequest, fileNameOf, saveExport, usePreview } from './runExport';

/** A diagram has dozens of columns, and they usually lack the same thing. */
const MOST_PROBLEMS_LISTED = 5;

function FormatList({ chosen }: { chosen: string }): ReactElement {
  return (
    <RadioGroup.Root
      className={styles.formats}
      aria-label="Format"
      value={chosen}
      onValueChange={(formatId) => choose({ formatId })}
    >
      {Object.entries(EXPORT_GROUPS).map(([title, formats]) => (
        <Fragment key={title}>
          <span>{title}</span>
          {formats.map(({ id, label }) => (
            <RadioGroup.Item key={id} value={id}>
              {label}
            </RadioGroup.Item>
          ))}
        </Fragment>
      ))}
    </RadioGroup.Root>
  );
}

function Problems({ problems }: { problems: string[] }): ReactElement {
  const more = problems.length - MOST_PROBLEMS_LISTED;
  return (
    <div className={styles.notice} role="status">
      <p>Not ready to export. The numbers need a frame, columns and calibrated axes.</p>
      <ul>
        {problems.slice(0, MOST_PROBLEMS_LISTED).map((problem, index) => (
          <li key={index}>{problem}</li>
        ))}
        {more > 0 && <li>And {more} more.</li>}
      </ul>
    </div>
  );
}

/** Empty when nothing is left to check. */
function describeDoubts(document: ProjectDocument, table: Table | null): string {
  const doubts = partsOf(document).flatMap(openDoubts).length;
  const flagged = table?.rows.flatMap(({ cells }) => cells.filter(({ flags }) => flags.length > 0)).length ?? 0;
  const parts = [
    doubts > 0 && `${counted(doubts, 'thing')} to check`,
    flagged > 0 && counted(flagged, 'flagged value'),
  ];
  const listed = parts.filter(Boolean).join(' and ');
  return listed && `Review still lists ${listed}.`;
}

export function ExportDialog({ onClose }: { onClose: () => void }): ReactElement {
  const choices = useExportChoices();
  const project = useDocument((document) => document);
  const joined = useJoined();
  const table = useDerived((state) => joined?.table ?? state.table);
  const [rows, setRows] = useState<Rows>('samples');
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ request: ExportRequest; message: string } | null>(null);

  const request = useMemo((): ExportRequest => {
    const { formatId, ...options } = choices;
    const format = exportById(formatId);
    const everyRow = format.needs === 'values' && rows === 'pixels';
    return {
      format,
      options,
      document: everyRow ? withEachPart(project, (part) => ({ ...part, sampling: { type: 'rows' } })) : project,
    };
  }, [choices, project, rows]);
  const { format } = request;
  const answer = usePreview(request);
  const shown = answer?.request.format === format ? answer : null;
  const problems = format.needs === 'nothing' ? [] : format.onePart ? tableProblems(project) : projectProblems(project);
  const doubts = useMemo(() => describeDoubts(project, table), [project, table]);
  const warning = format.needs === 'values' && shown?.preview ? doubts : '';
  const unsaid = useMemo(() => table && format.warnings?.(table, project).join(' '), [format, project, table]);
  // An earlier preview will do: a click that ends the typing in a field must not find the button disabled.
  const ready = !busy && problems.length === 0 && shown?.preview !== undefined;

  async function deliver(send: typeof saveExport, done: string): Promise<void> {
    setBusy(true);
    try {
      await send(request);
      notify(`${done} ${warning}`.trim());
      onClose();
    } catch (error) {
      if (!isAbort(error)) setFailure({ request, message: messageOf(error) });
    } finally {
      setBusy(false);
    }
  }

  function content(): ReactElement {
    if (shown && problems.length > 0) return <Problems problems={problems} />;
    if (shown?.preview) return <PreviewPane preview={shown.preview} />;
    return (
      <div className={styles.notice} role="status">
        {shown?.error ?? 'Reading the diagram…'}
      </div>
    );
  }

  const footer = (
    <>
      <span className={styles.fileName}>{fileNameOf(request)}</span>
      <Button onClick={onClose}>Close</Button>
      {format.options.includes('separator') && (
        <Button icon={Copy} disabled={!ready} onClick={() => void deliver(copyExport, 'Copied to the clipboard.')}>
          Copy
        </Button>
      )}
      <Button
        icon={Download}
        variant="primary"
        disabled={!ready}
        onClick={() => void deliver(saveExport, `Exported “${fileNameOf(request)}”.`)}
      >
        Download
      </Button>
    </>
  );
  return (
    <Dialog title="Export" wide onClose={onClose} footer={footer}>
      <div className={styles.body}>
        <FormatList chosen={format.id} />
        <div className={styles.details} aria-busy={answer?.request !== request}>
          <Hint>{format.summary}</Hint>
          <OptionFields format={format} rows={rows} onRows={setRows} />
          {content()}
          {shown?.preview && unsaid && <Hint tone="warning">{unsaid}</Hint>}
          {project.parts && format.onePart && <Hint tone="warning">This file holds only the part that is open.</Hint>}
          {format.needs === 'values' &&
            !format.onePart &&
            joined?.notes.map((note) => (
              <Hint key={note} tone="warning">
                {note}
              </Hint>
            ))}
          {warning && <Hint tone="warning">{warning}</Hint>}
          {failure?.request === request && (
            <p role="alert" className={styles.failure}>
              {failure.message}
            </p>
          )}
        </div>
      </div>
    </Dialog>
  );
}
