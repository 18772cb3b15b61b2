import './theme/tokens.css';
import './theme/base.css';
import './ui/controls.css';
import './ui/surfaces.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { CODE_FONT_FAMILY } from './theme/code-font';
import { token } from './theme/theme';
import { ErrorBoundary } from './ui/ErrorBoundary';
import { startUp } from './workbench/start-up';
import { Workbench } from './workbench/Workbench';

// Monaco and xterm measure their font once, so it must be there before either is made.
// Without the other, the whole window would be laid out twice.
const fonts = [CODE_FONT_FAMILY, token('font-ui')];
await Promise.all([startUp(), ...fonts.map((family) => document.fonts.load(`1em ${family}`))]);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ErrorBoundary name="The window">
      <Workbench />
    </ErrorBoundary>
  </StrictMode>,
);
