import { type ReactElement, useEffect, useState } from 'react';
import { setMetadata } from '../../core/document/edits/metadata';
import type { Reference } from '../../formats/article/articleText';
import { useTask } from '../engine';
import { openEngine } from '../engine/pages';
import { edit, useDocument } from '../store/project';
import { Button } from '../ui';
import styles from './MetadataDialog.module.css';

/** What the PDF's own text says of the article and the figure, for the fields that are still empty. */
export function MetadataOffers(): ReactElement | null {
  const { source, frame, metadata } = useDocument((whole) => whole);
  const caption = useTask('figureCaption', source.dpi === null ? null : undefined, [source, frame]).result;
  const [reference, setReference] = useState<Reference | null>(null);
  // An offer that cannot be made is not missed.
  useEffect(
    () =>
      void openEngine()
        ?.reference(source.file)
        .then(setReference, () => {}),
    [source.file],
  );
  const offers = Object.entries({ Reference: reference?.title, DOI: reference?.doi, Caption: caption }).flatMap(
    ([key, value]) => (value && !metadata.some((entry) => entry.key === key) ? { key, value } : []),
  );
  if (offers.length === 0) return null;
  const take = (taken: typeof offers): void =>
    edit('Edit metadata', (draft) => taken.forEach(({ key, value }) => setMetadata(draft, key, value)));
  return (
    <section className={styles.offers} aria-label="Found in the PDF">
      <b>Found in the PDF</b>
      {offers.length > 1 ? <Button onClick={() => take(offers)}>Use all</Button> : <span />}
      {offers.flatMap((offer) => [
        <p key={offer.key} title={offer.value}>
          {offer.value}
        </p>,
        <Button key={`take ${offer.key}`} onClick={() => take([offer])}>
          Use as {offer.key === 'DOI' ? 'DOI' : offer.key.toLowerCase()}
        </Button>,
      ])}
    </section>
  );
}
