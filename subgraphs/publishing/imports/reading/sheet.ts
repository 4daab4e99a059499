/** A row that has something in it. `number` is what a spreadsheet shows beside it. */
export interface Line {
  number: number;
  cells: string[];
}

export interface Sheet {
  lines: Line[];
  /** For people, such as "UTF-8, with commas". */
  readAs: string;
}

/** How far down a header is looked for. */
export const MAX_TITLE_LINES = 20;

export function isBlank(cell: string): boolean {
  return cell.trim() === '';
}
