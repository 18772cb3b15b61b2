/** A step that the user waits for, such as a download. */
export interface Progress {
  /** For example "Downloading Nushell 0.109.1". */
  message: string;
  doneBytes?: number;
  totalBytes?: number;
}

/** Whether an operation may use the network: when it must, never, or even when it need not. */
export type Freshness = 'cached' | 'offline' | 'refresh';

export interface FetchOptions {
  freshness?: Freshness;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Something the user should know, which does not stop the work. */
  onNotice?: (message: string) => void;
}
