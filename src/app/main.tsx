import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { runShortcut } from './actions/registry';
import { messageOf } from '../core/inputError';
import { followAddress } from './shell/address';
import { replayJournal } from './storage/journal';
import { notifyError } from './ui';

const restored = replayJournal()
  .catch((error: unknown) => notifyError(`The last changes could not be restored. ${messageOf(error)}`))
  .then(followAddress);

window.addEventListener('keydown', runShortcut);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App restored={restored} />
  </StrictMode>,
);
