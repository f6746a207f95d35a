import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { runShortcut } from './actions/registry';
import { followAddress } from './shell/address';
import { keepOfflineCopy } from './shell/offline';

const restored = followAddress();

window.addEventListener('keydown', runShortcut);
if (import.meta.env.PROD) keepOfflineCopy();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App restored={restored} />
  </StrictMode>,
);
