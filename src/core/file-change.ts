/** What fixing does to one file. Paths are as reports show them. */
export interface FileChange {
  readonly from: string;
  readonly to: string;
  /** Set where the file is new or gone. Its text on the other side is then empty. */
  readonly existence?: 'created' | 'deleted';
  /** Null if the file is only moved. */
  readonly text: { readonly before: string; readonly after: string } | null;
}
