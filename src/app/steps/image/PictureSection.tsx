import { Files, ImageUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { setPage, setResolution } from '../../../core/document/edits/source';
import { cancelDetection, stagesOnOpening } from '../../detect/run';
import { openEngine, preparePage, sourceSize } from '../../engine/pages';
import { chooseFile } from '../../export/files';
import { askForDiagrams } from '../../parts/ArticlePicker';
import { detectParts } from '../../parts/partActions';
import { openEditedPicture, openOtherDiagram } from '../../shell/session';
import { useDerived } from '../../store/derived';
import { currentDocument, edit, useDocument } from '../../store/project';
import { Button, Hint, NumberField, notifyError, Section } from '../../ui';

const STAYS =
  'It opens as a new project, and this one stays as it is. To join it to this diagram, choose “Add a part” instead.';

async function choosePage(): Promise<void> {
  const engine = openEngine();
  if (!engine) return;
  const { source, columns } = currentDocument();
  const { file, page: current } = source;
  const hasWork = columns.length > 0;
  const picked = await askForDiagrams({
    title: 'Which diagram?',
    engine,
    file,
    current,
    hint: hasWork ? STAYS : undefined,
    mayJoin: hasWork,
  });
  if (!picked) return;
  if (hasWork) return openOtherDiagram(file ? engine.added[file] : engine.file, picked);
  const [{ page, diagram }] = picked.places;
  const dpi = await preparePage({ file, page, dpi: null });
  cancelDetection();
  edit('Change the page', (draft) => {
    setPage(draft, page, dpi);
    Object.assign(draft.detection, { pending: stagesOnOpening(), diagram });
  });
  detectParts();
}

async function changeResolution(dpi: number): Promise<void> {
  await preparePage({ ...currentDocument().source, dpi });
  const size = sourceSize() ?? undefined;
  edit('Change the resolution', (draft) => setResolution(draft, dpi, size));
}

export function PictureSection(): ReactElement {
  const { fileName, file, page, dpi } = useDocument(({ source }) => source);
  const size = useDerived((derived) => derived.pictureSize);
  const pageCount = openEngine()?.pageCount(file) ?? 1;
  return (
    <Section title="Picture">
      <Hint>
        {fileName}
        {pageCount > 1 && `, page ${page} of ${pageCount}`}
        {size && `, ${size.width} × ${size.height} pixels`}
      </Hint>
      {pageCount > 1 && (
        <Button icon={Files} onClick={() => void choosePage().catch(notifyError)}>
          Choose another page…
        </Button>
      )}
      {dpi !== null && (
        <NumberField
          label="Resolution"
          unit="dpi"
          decimals={1}
          min={1}
          value={dpi}
          onCommit={(value) => void changeResolution(value).catch(notifyError)}
        />
      )}
      <Button
        icon={ImageUp}
        title="Copies this project onto a retouched picture of the same size as the original."
        onClick={() => chooseFile('image/png,image/jpeg,image/tiff,.tif,.tiff', openEditedPicture)}
      >
        Swap in an edited picture…
      </Button>
    </Section>
  );
}
