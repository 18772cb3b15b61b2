import { Component, type ReactNode } from 'react';
import { toErrorReport } from '../../shared/errors';
import { ErrorMessage } from './ErrorMessage';

interface Props {
  name: string;
  children: ReactNode;
}

/** Text and runs live in stores, outside React, so drawing a pane again loses nothing. */
export class ErrorBoundary extends Component<Props, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: toErrorReport(error).message };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const error = {
      message: `${this.props.name} could not be shown.`,
      detail: this.state.failure,
      hint: 'This is a fault in Tidepool. Your text is intact, and File > Save still works.',
    };
    return (
      <ErrorMessage error={error}>
        <button className="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </ErrorMessage>
    );
  }
}
