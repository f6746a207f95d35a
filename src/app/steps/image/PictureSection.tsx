import { Files, ImageUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { setPage, setResolution } from '../../../core/document/edits/source';
import { cancelDetection, continueDetection, stagesOnOpening } from '../../detect/run';
import { openEngine, preparePage, sourceSize } from '../../engine/pages';
import { chooseFile } from '../../export/files';
import { askForPage } from '../../shell/PagePicker';
import { openEditedPicture } from '../../shell/session';
import { useDerived } from '../../store/derived';
import { currentDocument, edit, useDocument } from '../../store/project';
import { Button, Hint, NumberField, notifyError, Section } from '../../ui';

async function choosePage(): Promise<void> {
  const engine = openEngine();
  const current = currentDocument().source.page;
  const page = engine && (await askForPage(engine, current));
  if (page === null || page === current) return;
  const dpi = await preparePage({ page, dpi: null });
  cancelDetection();
  edit('Change the page', (draft) => {
    setPage(draft, page, dpi);
    draft.detection.pending = stagesOnOpening();
  });
  continueDetection();
}

async function changeResolution(dpi: number): Promise<void> {
  await preparePage({ page: currentDocument().source.page, dpi });
  const size = sourceSize() ?? undefined;
  edit('Change the resolution', (draft) => setResolution(draft, dpi, size));
}

export function PictureSection(): ReactElement {
  const { fileName, page, dpi } = useDocument(({ source }) => source);
  const size = useDerived((derived) => derived.pictureSize);
  const pageCount = openEngine()?.pageCount ?? 1;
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
