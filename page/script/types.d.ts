// What the program gives the page. validator/report/page/ and validator/serve/ write it.

type Severity = "error" | "warning" | "note";
type TickMark = "unchecked" | "agrees" | "disputed";
type Role = "disputed" | "against" | "consequence";
type Tone = "good" | "bad" | "open";

/** The parts of the JSON report that the page reads. */
interface Filed {
  filing: { packs: string[] };
  summary: {
    review: "full" | "partial";
    figures: number;
    checked: number;
    errors: number;
    warnings: number;
    gaps: string[];
  };
  indications: Indication[];
  rate_review: RateRange[];
  findings: Finding[];
  assumptions: { text: string }[];
  unmatched_answers: { coverage: string; finding: string; answer: string }[];
  files: { file: string; format: string; bytes: number; sha256: string }[];
}

interface Indication {
  coverage: string;
  total: boolean;
  unit: "change" | "amount";
  filed: number;
  corrected: number | null;
  proposed: number | null;
  assumed: boolean;
  bridge: { finding: string | null; text: string; change: number }[];
}

interface RateRange {
  coverage: string;
  proposed: number;
  min: number;
  max: number;
  in_range: boolean;
}

interface Finding {
  id: string;
  rule: string;
  severity: Severity;
  coverage: string;
  filed_text: string;
  recomputed_text: string | null;
  effect: { coverage: string } | null;
  consequences: string[];
  status: "open" | "accepted" | "reopened";
  answer: string | null;
  baseline: "new" | "changed" | "unchanged" | null;
}

/** Its `indications`, `ranges` and `findings` are in the order of the report's. */
interface Review {
  report: Filed;
  opening: string;
  reach: string;
  tally: string;
  rule_tally: string;
  particulars: { label: string; text: string }[];
  notices: string[];
  caveats: string[];
  set_aside: string[];
  indications: IndicationWords[];
  ranges: RangeWords[];
  findings: FindingWords[];
  chart_topics: { title: string; explanation: string; charts: Chart[] }[];
  pages: { file: string; name: string; crossed: number }[];
  assumed?: Assumption[];
}

interface IndicationWords {
  figure: Mention;
  filed: string;
  corrected: string;
  proposed: string;
  verdict: string;
  tone: Tone;
  moves: string[];
}

interface RangeWords {
  proposed: string;
  filed: string;
  corrected: string;
  verdict: string;
}

interface FindingWords {
  figure: Mention;
  coverage: string;
  exhibit: string;
  problem: string;
  fix: string;
  effect: string;
  move: string;
  rule: string;
  why: string;
  cite: string;
  sides: Arithmetic[];
  evidence: Evidence[];
}

interface Evidence {
  page: number;
  marks: { figure: number; role: Role }[];
}

interface Mention {
  figure: number;
  text: string;
  name: string;
  coverage: string;
  where: string;
  page: number | null;
  mark: TickMark;
}

interface Mentions {
  first: Mention[];
  count: number;
}

interface Arithmetic {
  lines: { name: string; pieces: (string | Mention)[]; result: string }[];
  inputs: Mentions;
}

interface Lineage {
  figure: Mention;
  exhibit: string;
  corrected: string | null;
  findings: string[];
  source: string;
  arithmetic: Arithmetic | null;
  feeds: Mentions;
  way_up: Mention[];
}

interface Chart {
  title: string;
  labels: string[];
  floor: number;
  ceiling: number;
  decimals: number;
  lines: ChartLine[];
}

interface ChartLine {
  name: string;
  look: "data" | "points" | "fit" | "selection" | "assumption";
  values: (number | null)[];
}

/** In points, from the top left corner of the paper. */
interface Frame {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A figure where it stands on its page. `figures` is empty if the review made nothing of it. */
interface Spot {
  text: string;
  figures: number[];
  mark: TickMark;
  frame: Frame | null;
}

interface FiledCell {
  column: number;
  span: number;
  is_text: boolean;
  pieces: (string | Spot)[];
}

interface FiledRow {
  number: number;
  after_gap: boolean;
  cells: FiledCell[];
}

interface FiledPage {
  is_sheet: boolean;
  unread: string;
  paper: Frame | null;
  /** Around all that was read. */
  print: Frame | null;
  rows: FiledRow[];
  picture?: string;
}

interface Assumption {
  name: string;
  coverage: string;
  value: string;
}

interface AssumptionChoice {
  name: string;
  title: string;
  coverage: string;
  filed: string[];
}

interface IndicationSide {
  filed: string;
  corrected: string;
  proposed: string;
}

interface Changes {
  tally: string;
  notices: string[];
  indications: { coverage: string; before: IndicationSide | null; after: IndicationSide | null }[];
  findings: FindingChange[];
  figures: { exhibit: string; before: string; after: Mention }[];
  figures_changed: number;
}

interface FindingChange {
  id: string;
  status: "resolved" | "unchecked" | "remains" | "changed" | "new";
  heading: string;
  severity: Severity;
  coverage: string;
  problem: string;
  was: string;
}

interface FilingStatus {
  id: number;
  name: string;
  stage: "reading" | "recomputing" | "ready" | "failed";
  progress: { file: string; done: number; pages: number; are_scans: boolean };
  problem: string;
  tally: string;
  is_resubmission: boolean;
  undownloaded: number;
}

interface Desk {
  filings: FilingStatus[];
  upload_bytes: number;
  too_large: string;
}

interface Embedded {
  review: Review;
  pages: Record<number, FiledPage>;
}

// The page's own.

type Child = Node | string | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | null>;

interface DroppedFile {
  path: string;
  file: File;
}

/** Where in the page an address leads. */
interface Route {
  filing?: number | null;
  view?: string;
  finding?: string;
  page?: number | null;
  figure?: number | null;
}

interface PageSource {
  has(index: number): boolean;
  load(index: number): Promise<FiledPage>;
}

/** A review as it is shown. `served` is null in a report that was opened from a file. */
interface Filing {
  review: Review;
  pages: PageSource;
  served: ServedFiling | null;
}

interface ServedFiling {
  status: FilingStatus;
  /** They are the same under any assumptions. */
  choices: Promise<AssumptionChoice[]>;
  /** Fetches the review again, and shows it. */
  refresh(): Promise<void>;
}

interface View {
  name: string;
  title: string;
  content: HTMLElement;
  /** Called each time that an address leads to it. True if it has placed the focus itself. */
  open?(route: Route): boolean;
  /** Settles when all that it prints has arrived. */
  complete?(): Promise<unknown>;
}

/** Makes the element that stands for a figure on its page, if it is to be marked. */
type SpotMaker = (spot: Spot) => HTMLElement | null;
