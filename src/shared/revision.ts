/** A change to a text file of any kind, worked out but not yet written. */
export interface Revision {
  /** Missing for a file that does not exist yet. */
  before?: string;
  after: string;
  /** What differs, such as "2 outputs and 1 example". */
  summary: string;
}
