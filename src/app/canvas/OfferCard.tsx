import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dropOffer, takeOffer, useOffer } from '../tools/offers';
import { Button, IconButton } from '../ui';
import styles from './DiagramCanvas.module.css';

export function OfferCard(): ReactElement | null {
  const { offer } = useOffer();
  if (!offer) return null;
  return (
    <section className={styles.offer} aria-label="Offer">
      <p role="status">{offer.text}</p>
      {offer.choices.map((choice) => (
        <Button key={choice.label} onClick={() => takeOffer(choice)}>
          {choice.label}
        </Button>
      ))}
      <IconButton icon={X} label="No, thanks" onClick={dropOffer} />
    </section>
  );
}
