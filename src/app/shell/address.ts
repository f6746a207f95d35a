import { STEPS } from '../steps';
import { useFocus } from '../store/focus';
import { useProject } from '../store/project';
import { closeProject, openStored } from './session';

function writeAddress(how: 'pushState' | 'replaceState'): void {
  const { id } = useProject.getState();
  const hash = id ? `#/${id}/${useFocus.getState().step}` : '';
  if (hash !== location.hash) history[how](null, '', hash || location.pathname + location.search);
}

function readAddress(): { id: string | null; step: string | undefined } {
  const [, id, step] = location.hash.split('/');
  return { id: id || null, step };
}

async function goToAddress(): Promise<void> {
  const address = readAddress();
  const step = STEPS.find(({ id }) => id === address.step)?.id;
  if (!address.id) closeProject();
  else if (address.id !== useProject.getState().id) await openStored(address.id, step);
  else if (step) useFocus.setState({ step });
  // The project may have failed to open.
  writeAddress('replaceState');
}

/** Keeps the project and step in the address, so that reloading, Back and bookmarks lead to them. */
export function followAddress(): Promise<void> {
  useProject.subscribe(({ id }, before) => {
    if (id !== before.id && id !== readAddress().id) writeAddress('pushState');
  });
  useFocus.subscribe(({ step }, before) => {
    if (step !== before.step) writeAddress('replaceState');
  });
  window.addEventListener('hashchange', () => void goToAddress());
  return goToAddress();
}
