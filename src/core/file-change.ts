/** What fixing does to one file. Paths are as reports show them. */
export interface FileChange {
  readonly from: string;
  readonly to: string;
  /** Null if the file is only moved. */
  readonly text: { readonly before: string; readonly after: string } | null;
}
