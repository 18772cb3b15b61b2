import { create } from 'zustand';

interface TourState {
  /** Absent while the tour is closed. */
  step?: number;
  /** Only a tour that the user asked for takes the keyboard. */
  timesAskedFor: number;
}

export const useTour = create<TourState>(() => ({ timesAskedFor: 0 }));

export const showStep = (step: number | undefined): void => useTour.setState({ step });
