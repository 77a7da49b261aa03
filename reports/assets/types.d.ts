// What src/html/ writes into the page. A field that would be null or false is left out.

/** The number of a line of the pool, which holds a `T`. */
type Pooled<T> = number & { holds?: T };
/** Rows and columns, or a row and a column. */
type Pair = [number, number];
type Content = Node | string | false | undefined;

interface Index {
  supports: { name: string; meaning: string }[];
  verdicts: string[];
  /** Each is replaced in turn, in lower case, in names and in queries. */
  spellings: [string, string][];
  /** `unmodelled` is there if all its functions have been listed. */
  documents: { title: string; address?: string; entries: number; unmodelled?: string[] }[];
  features: Feature[];
  /** One for each of `entries`. */
  findables: Pooled<Findable[]>;
  /** Sorted by family. */
  entries: Entry[];
  levels: { id: string; name: string; needs: string[] }[];
  /** In the order of the ranking. */
  terminals: Terminal[];
  changeSets: ChangeSet[];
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
  programs: string[];
}

interface Feature {
  id: string;
  name: string;
  group: string;
  names: string[];
  entries: string[];
  detect: string;
  use: string;
  programs: string[];
  findable: Findable;
}

/** Folded names, and a regular expression for the bytes. */
interface Findable {
  names: string[];
  bytes: string;
}

interface Cause {
  cause: string;
  verdict: string;
  /** Of its leading case. */
  entry: string;
  id: string;
  reason?: string;
  intermittent?: true;
  others: string[];
  cases: number;
  programs: string[];
}

/** What a view puts in the page. */
interface View {
  title: string;
  body: Content[];
}

type Score = [bySupport: number[], right: number, entries: number, judged: number, cases: number];
/** `verdicts` has a bit for each of `Index.verdicts` that a case got. */
type Cell = [support: number, verdicts: number, outcome: Pooled<Outcome>];

interface Terminal {
  name: string;
  version?: string;
  date?: string;
  vtproof: string;
  /** The cases that pass, differ, are faulty, are ignored and were not judged. */
  modern?: { counts: number[]; programs: string[] };
  /** For each of `Index.features`: yes, partly, no or unknown. */
  features: string[];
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
  /** Those that were run whole. Each includes the levels below it. */
  levels: Grade[];
  claims?: Pooled<Claim[]>;
  choices: Pooled<{ name: string; outcome: string; source: string; usual?: true }[]>;
  /** By harm. */
  causes: Pooled<Cause[]>;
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
  statement?: string;
  reproduce?: string;
}

interface ChangeSet {
  /** Places in `Index.terminals`. Without `before`, it is against a baseline. */
  before?: number;
  after: number;
  /** How many cases only the later one has, and only the earlier. */
  added: number;
  missing: number;
  /** The reason of each revision that excuses a change, by its number. */
  revisions: Record<string, string>;
  /** The gravest first. */
  changes: Pooled<Change[]>;
}

interface Change {
  kind: string;
  id: string;
  entry: string;
  was?: string;
  now: string;
  intermittent?: true;
}

/** Its cases, the gravest first. */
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
  programs?: Pooled<string[]>;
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
