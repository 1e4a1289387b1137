// What the server sends has its snake_case keys. Lengths are in m.

export type Path = (string | number)[];
export type Edit = { path: Path | string; value?: string; remove?: boolean; x_m?: number; y_m?: number };
export type Place = { x: number; y: number };
export type InputError = { file: string; line: number; key: string; message: string };

export interface Weather {
  file: string;
  time_zone?: string;
  date_order?: string;
  decimal?: string;
  sheet?: string;
  encoding?: string;
  columns?: Record<string, string>;
  units?: Record<string, string>;
  transient?: boolean;
}

/** A line file with all that goes with it. One is never changed, so it can be compared by identity. */
export interface Line {
  /** Shared by all edits of one file that was opened. */
  origin: string;
  name: string;
  text: string;
  files: Record<string, string>;
  weather?: Weather;
  hasCrlf?: boolean;
  /** From reading it: a guessed code page, or a script's slips. */
  warnings?: string[];
}

/** The latest entry of the history, which further keystrokes or moves amend. */
export interface Step {
  /** Edits with the same key replace each other. Empty once the step is closed. */
  key: string;
  base: string;
  /** Those that had not been applied when this step began. */
  earlier: Edit[];
  edits: Edit[];
  isApplied: boolean;
}

export interface Wire extends Place {
  path: string;
  label: string;
  colour: string;
  is_earth_wire: boolean;
  line: number;
  has_height: boolean;
  /** The units in which the file has them. */
  x_unit: number;
  y_unit: number;
  /** The offset and the radius of each subconductor. */
  strands: number[][];
}

export type Tower = { caption: string; has_ground: boolean; support: Place[][]; wires: Wire[] };
export type Drag = { key: string; tower: Tower; wire: Wire; places: Record<string, Place>; isHeld: boolean };

/** A long list has only its first items. The last one also comes as text, to be copied. */
export type Items = { count: number; last?: string; items: { name?: string; values: Values }[] };
export type Values = { [key: string]: string | Values | Items | undefined };
export type Outline = { text: string; values?: Values; tower?: Tower; has_wires: boolean; on_request: string[] };

export interface Key {
  name: string;
  form: "value" | "section" | "list" | "named";
  section?: string;
  description: string;
  takes: string;
  default?: string;
  choices?: string[];
  is_conductor: boolean;
}

export type Section = { shorthand?: string; keys: Key[] };

export interface Results {
  title: string;
  verdict: string;
  outcome: "pass" | "fail" | "none";
  tabs: { name: string; title: string; fails: boolean }[];
  tab: string;
  warnings: string[];
  defaults: { key: string; value: string }[];
  /** What its studies can write. A line file comes with its text. */
  files: { study: string; name: string; extension: string; line_file?: string }[];
  html: string;
}

export type ResultsAnswer = { results?: Results; errors?: InputError[]; missing_files?: string[] };
export type Upload = { id: string; name: string; kind: string; text?: string; line_ending?: string; warnings: string[] };
export type Start = { file?: Upload; files: Record<string, string>; sections: Record<string, Section>; exports: string[] };
export type Example = { file: string; title: string; description: string; studies: string[]; tower?: Tower; figure?: string };
export type Geometry = { name: string; wires: number; text?: string; warnings?: string[]; errors?: InputError[] };
export type Script = { name: string; uploads: Upload[]; files: Line["files"]; geometries: Geometry[]; warnings: string[] };
export type Conductors = { own: string[]; message?: string; table?: { header: string[]; rows: string[][]; is_numeric: boolean[] } };

export type Dialog = { kind: "gallery" | "weather" } | { kind: "conductor"; path: Path; current: string } | { kind: "script"; script: Script };

/** What a reload brings back. */
export interface Kept {
  line: Line;
  step: Step | null;
  past: Line[];
  future: Line[];
  /** The last line that had results. */
  good: Line | null;
  pinned: { line: Line; title: string; tower: Tower | null } | null;
  isComparing: boolean;
  /** Stands for the file that the server was started with. */
  startId: string;
  editor: "form" | "text";
  editorPx: number | null;
  tab: string;
  showsWorking: boolean;
  isUs: boolean;
  isMirrored: boolean;
}

export interface State extends Kept {
  start: Start;
  /** The latest outline, and the line that it is of. */
  outline: (Outline & { line: Line }) | null;
  /** The last ones that could be read. */
  values: Values | null;
  tower: Tower | null;
  drag: Drag | null;
  results: Results | null;
  /** The line that the results or the errors are of. */
  judged: Line | null;
  errors: InputError[];
  missingFiles: string[];
  /** Why the latest edit could not be made. */
  refusal: InputError[];
  /** A study that runs only when asked. */
  search: (ResultsAnswer & { line: Line; tab: string; isRunning: boolean }) | null;
  resultsPx: number;
  /** A place that the editor should bring into view. */
  target: { line: number; key: string; takesFocus: boolean } | null;
  dialog: Dialog | null;
  notice: { title: string; lines: string[]; isError: boolean } | null;
  isOffline: boolean;
  isSaved: boolean;
}
