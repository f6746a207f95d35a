import { Component, type ReactNode } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../core/inputError';
import { resetWithProject } from '../tools/resetWithProject';

/** What went wrong while the page was drawn, until the user goes on. */
export const useCrash = create<{ cause: string | null }>(() => ({ cause: null }));
resetWithProject(useCrash);

/** Catches an error in rendering. The project lives in the stores, outside React, so it stays open and saved. */
export class Guard extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    useCrash.setState({ cause: messageOf(error) });
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}
