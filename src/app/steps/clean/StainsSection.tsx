import type { ReactElement } from 'react';
import type { ShapeRange } from '../../../core/morphology/ink/settings';
import { runTask } from '../../engine';
import { currentDocument, edit, useDocument } from '../../store/project';
import { Checkbox, Hint, notifyError, NumberField, Section } from '../../ui';

/** Show-through and foxing seldom reach half the darkness of print. */
const FAINT_SHAPES: ShapeRange = { attribute: 'contrast', min: 0, max: 110 };

/** The filter is tried first, so that a picture too large for it is never left without ink. */
export function liftStains(stains: ShapeRange): void {
  const document = currentDocument();
  runTask('strokeWidth', undefined, { document: { ...document, ink: { ...document.ink, stains } } })
    .then(() => edit('Lift stains', (draft) => (draft.ink.stains = stains)))
    .catch(notifyError);
}

export function StainsSection(): ReactElement {
  const stains = useDocument(({ ink }) => ink.stains);
  const byContrast = stains?.attribute === 'contrast' && stains.min === 0;
  return (
    <Section title="Stains">
      <Checkbox
        label="Lift stains before thresholding"
        checked={stains !== undefined}
        onChange={(on) => (on ? liftStains(FAINT_SHAPES) : edit('Keep stains', (draft) => delete draft.ink.stains))}
      />
      {byContrast && (
        <NumberField
          label="Greatest contrast of a stain"
          value={stains.max}
          min={1}
          max={254}
          onCommit={(max) => liftStains({ ...stains, max })}
        />
      )}
      <Hint>
        {stains && !byContrast
          ? `Free-standing shapes with ${stains.attribute} from ${stains.min} to ${stains.max} are lifted, as set in the shape filter.`
          : 'Faint shapes that stand alone go. Anything pale that touches dark ink stays, be it a fill or a stain.'}
      </Hint>
    </Section>
  );
}
