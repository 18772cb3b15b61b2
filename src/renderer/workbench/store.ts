import { create } from 'zustand';

export type SideViewId = 'scripts' | 'modules' | 'versions';

export const useSideBar = create<{ view: SideViewId; open: boolean }>(() => ({
  view: 'scripts',
  // In a small window the editor and the terminal need the room.
  open: window.innerWidth >= 1200,
}));

export function showSideView(view: SideViewId): void {
  useSideBar.setState({ view, open: true });
}

export function toggleSideBar(): void {
  useSideBar.setState(({ open }) => ({ open: !open }));
}
