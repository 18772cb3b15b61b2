export type SandboxStatus =
  | { available: true; backend: 'bubblewrap' | 'seatbelt'; version?: string }
  | {
      available: false;
      /** Why no sandbox works here. */
      reason: string;
      /** How to mend it. */
      remedy: string;
    };
