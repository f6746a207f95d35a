import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { runShortcut } from './actions/registry';
import { followAddress } from './shell/address';

const restored = followAddress();

window.addEventListener('keydown', runShortcut);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App restored={restored} />
  </StrictMode>,
);
