import './theme/tokens.css';
import './theme/base.css';
import './ui/controls.css';
import './ui/surfaces.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { CODE_FONT } from './theme/theme';
import { ErrorBoundary } from './ui/ErrorBoundary';
import { startUp } from './workbench/start-up';
import { Workbench } from './workbench/Workbench';

// Monaco and xterm measure their font once, so it must be there before either is made.
await Promise.all([startUp(), document.fonts.load(`${CODE_FONT.size}px ${CODE_FONT.family}`)]);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ErrorBoundary name="The window">
      <Workbench />
    </ErrorBoundary>
  </StrictMode>,
);
