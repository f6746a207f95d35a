import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Button } from './Button';
import { Dialog } from './Dialog';

/** Opens a dialog from outside React, and resolves to what its content picks. Null on Cancel, or if `signal` aborts. */
export function askToPick<T>(
  title: string,
  content: (pick: (choice: T) => void) => ReactNode,
  signal?: AbortSignal,
): Promise<T | null> {
  return new Promise((resolve) => {
    const root = createRoot(document.createElement('div'));
    const cancel = (): void => answer(null);
    function answer(choice: T | null): void {
      signal?.removeEventListener('abort', cancel);
      root.unmount();
      resolve(choice);
    }
    signal?.addEventListener('abort', cancel);
    root.render(
      <Dialog title={title} wide onClose={cancel} footer={<Button onClick={cancel}>Cancel</Button>}>
        {content(answer)}
      </Dialog>,
    );
  });
}
