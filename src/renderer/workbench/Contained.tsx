import { Component, type ReactNode } from 'react';
import { toErrorReport } from '../../shared/errors';
import { notify } from '../notifications/store';

interface Props {
  name: string;
  children: ReactNode;
}

/** For a bar or a dialog, which has no room to tell of its own failure. It is tried again whenever its parent draws. */
export class Contained extends Component<Props, { hasFailed?: boolean; tried?: ReactNode }> {
  override state: { hasFailed?: boolean; tried?: ReactNode } = {};

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps(
    { children }: Props,
    { tried }: Contained['state'],
  ): object | null {
    return children === tried ? null : { hasFailed: false, tried: children };
  }

  override componentDidCatch(error: unknown): void {
    const message = `${this.props.name} could not be shown. ${toErrorReport(error).message}`;
    notify({
      code: 'internal',
      message,
      hint: 'This is a fault in Tidepool. Your text is intact.',
    });
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
