// What src/html/ writes into the page. A field that would be null or false is left out.

/** The number of a line of the pool, which holds a `T`. */
type Pooled<T> = number & { holds?: T };
/** Rows and columns, or a row and a column. */
type Pair = [number, number];
type Content = Node | string | false | undefined;

interface Index {
  supports: { name: string; meaning: string }[];
  verdicts: string[];
  documents: string[];
  /** Sorted by family. */
  entries: Entry[];
  levels: { id: string; name: string; needs: string[] }[];
  /** In the order of the ranking. */
  terminals: Terminal[];
  comparisons: { before: number; after: number; changes: Changes }[];
  searches: Search[];
}

interface Entry {
  id: string;
  name: string;
  family: string;
  syntax: string;
  rule: string;
  /** Places in `Index.documents`. */
  sources: number[];
}

type Score = [bySupport: number[], right: number, entries: number, judged: number, cases: number];
/** `verdicts` has a bit for each of `Index.verdicts` that a case got. */
type Cell = [support: number, verdicts: number, outcome: Pooled<Outcome>];

interface Terminal {
  name: string;
  version?: string;
  vtproof: string;
  profile: string;
  size: Pair;
  only: string[];
  caveat?: string;
  channels: string[];
  unseen: string[];
  tally: string;
  score: Score;
  families: Pooled<[string, Score][]>;
  documents: Pooled<[string, Score][]>;
  /** None unless the check was whole. */
  levels: Grade[];
  claims?: Pooled<Claim[]>;
  choices: Pooled<{ name: string; outcome: string; source: string; usual?: true }[]>;
  /** Each with its leading case, and the other entries in which it shows. */
  causes: Pooled<{ cause: string; verdict: string; entry: string; id: string; others: string[] }[]>;
  changes?: Changes;
  /** One for each of `Index.entries`; null if it was not run. */
  cells: (Cell | null)[];
}

interface Grade {
  id: string;
  met?: true;
  lacking: string[];
  unjudged: string[];
}

interface Claim {
  by: string;
  subject: string;
  outcome: "kept" | "broken" | "unclaimed" | "unjudged";
  reason?: string;
}

interface Changes {
  regressions: Change[];
  improvements: Change[];
  added: number;
  missing?: number;
  accepted?: Change[];
  revised?: Change[];
  /** The reason of each revision that excuses one of `revised`, by its number. */
  revisions?: Record<string, string>;
  /** The ids of the listed cases whose new verdict did not show in every run. */
  intermittent?: string[];
}

interface Change {
  id: string;
  entry: string;
  was: string;
  now: string;
}

interface Outcome {
  tally: string;
  ids: Pooled<string[]>;
  cases: Pooled<Case>[];
}

interface Finding {
  reason?: Pooled<string>;
  cause?: Pooled<string>;
  /** The passage that it breaks, and then those that bear on it. */
  citations?: Pooled<{ source: string; section: string; demands: string }[]>;
  peers?: Pooled<string[]>;
  deFacto?: Pooled<string>;
  deviation?: Pooled<string>;
  intermittent?: Pooled<
    Partial<Record<"seen" | "needs" | "after" | "stderr" | "besides", string[]>>
  >;
  /** The parts of one line. */
  reproduce?: Pooled<Pooled<string>[]>;
  decoded?: Pooled<Pooled<{ text: string; ids: string[] }>[]>;
  evidence?: Pooled<Evidence>;
}

interface Case extends Finding {
  verdict: string;
  isFinding?: true;
  idle?: true;
  inapplicable?: true;
  blockedBy?: string;
}

interface Search {
  target: string;
  version?: string;
  profile: string;
  seed: string;
  runs: number;
  leftOut: string[];
  findings: FuzzFinding[];
}

interface FuzzFinding extends Finding {
  name: string;
  kind: string;
  entry: string;
  size: Pair;
  known?: true;
  reason: Pooled<string>;
}

interface Evidence {
  /** The expected one, then the actual one; `frames` likewise and then their difference, as PNG in base64. */
  screens: Pooled<Grid>[];
  frames?: Pooled<string>[];
  seesText?: true;
  seesCursor?: true;
  screensDiffer?: true;
  cursorDiffers?: true;
  marks: [row: number, column: number, width: number][];
  mismatches: { what: string; expected: string; actual: string }[];
}

interface Grid {
  size: Pair;
  cursor: Pair;
  /** Up to the last that is not blank. */
  rows: (Pooled<[size: string, runs: Run[]]> | null)[];
}

type Run = [width: number, text: string, css?: Pooled<string>];
