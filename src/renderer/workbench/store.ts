import { create } from 'zustand';
import type { Session } from '../../shared/session';

export type SideViewId = Session['sideBar']['view'];

export const useSideBar = create<Session['sideBar']>(() => ({
  view: 'scripts',
  // In a small window the editor and the terminal need the room.
  open: window.innerWidth >= 1200,
  widthPx: 236,
}));

export function showSideView(view: SideViewId): void {
  useSideBar.setState({ view, open: true });
}

export function toggleSideBar(): void {
  useSideBar.setState(({ open }) => ({ open: !open }));
}
