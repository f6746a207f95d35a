import { ArrowLeft, CircleAlert, Columns2, Ellipsis, Rows2, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../core/counted';
import type { ProjectDocument } from '../../core/document/document';
import { openIndex, partsOf, withJoin, withPartEarlier, withParts } from '../../core/document/parts';
import { openDoubts } from '../../core/document/subjects';
import { tableProblems } from '../../core/table/table';
import type { Action } from '../actions';
import { useDocument } from '../store/project';
import { Button, IconButton, Menu } from '../ui';
import { openPart, rearrange, removeOpenPart } from './partActions';
import styles from './parts.module.css';
import { useJoined } from './useJoined';

const JOIN_ICONS = { beside: Columns2, below: Rows2 };

function actionsFor(document: ProjectDocument): Action[] {
  const index = openIndex(document);
  const other = document.join === 'beside' ? 'below' : 'beside';
  const rejoined = (now: ProjectDocument): ProjectDocument =>
    withParts(now, partsOf(now).with(index, withJoin(partsOf(now)[index], other)));
  return [
    {
      id: 'rejoin',
      label: `Join it ${other} instead`,
      icon: JOIN_ICONS[other],
      enabled: index > 0,
      run: () => rearrange('Change the join', rejoined),
    },
    {
      id: 'earlier',
      label: 'Move it earlier',
      icon: ArrowLeft,
      enabled: index > 0,
      run: () => rearrange('Move the part', (now) => withPartEarlier(now, index)),
    },
    { id: 'remove', label: 'Remove this part', icon: Trash2, run: removeOpenPart },
  ];
}

/** Above the picture of a project in several parts. */
export function PartsBar(): ReactElement | null {
  const document = useDocument((whole) => whole);
  const joined = useJoined();
  if (!document.parts) return null;
  const parts = partsOf(document);
  const isOneFile = parts.every(({ source }) => source.file === document.source.file);
  return (
    <nav className={styles.bar} aria-label="Parts">
      {parts.map((part, index) => {
        const { source, join, partId } = part;
        const isOpen = index === openIndex(document);
        return (
          <Button
            key={partId ?? ''}
            variant={isOpen ? 'normal' : 'quiet'}
            icon={join && JOIN_ICONS[join]}
            title={join && `Joined ${join}`}
            aria-current={isOpen}
            onClick={() => !isOpen && openPart(index)}
          >
            Part {index + 1}: {isOneFile ? `page ${source.page}` : source.fileName}
            {tableProblems(part).length + openDoubts(part).length > 0 && (
              <CircleAlert size={14} data-attention aria-label="needs attention" />
            )}
          </Button>
        );
      })}
      <Menu trigger={<IconButton icon={Ellipsis} label="This part" />} actions={actionsFor(document)} />
      <p>
        {joined &&
          `Together: ${counted(joined.table.rows.length, 'sample')} of ${counted(joined.table.series.length, 'column')}`}
      </p>
    </nav>
  );
}
