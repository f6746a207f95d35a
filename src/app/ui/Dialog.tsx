import { Dialog as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './overlays.module.css';

export interface DialogProps {
  title: string;
  /** For a picture, or a form of several columns. */
  wide?: boolean;
  onClose(): void;
  /** The buttons at the bottom. */
  footer: ReactNode;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, wide, onClose, footer, children }: DialogProps): ReactElement {
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.backdrop} />
        <Primitive.Content className={styles.dialog} data-wide={wide} aria-describedby={undefined}>
          <Primitive.Title>{title}</Primitive.Title>
          {children}
          <div className={styles.footer}>{footer}</div>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
