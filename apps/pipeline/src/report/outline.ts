import type { Claim, Figure, Judgement, LeaderboardRow, Results } from "../shared/results.ts";
import { confusionTable, detailTables, leaderboardTable, ranked } from "./leaderboard.ts";
import { formatCount, type ReportTable } from "./table.ts";

export interface PaperOutline {
  id: string;
  title: string;
  citation: string;
  conditions: string;
  claims: Claim[];
  claimsTable: ReportTable;
  tables: ReportTable[];
  figures: { figure: Figure; data: ReportTable }[];
}

/** What the report says, whatever the format. */
export interface Outline {
  corpus: Results["corpus"];
  /** The warning at the top of a report on the starter corpus. */
  notice: string | undefined;
  method: { label: string; text: string }[];
  ranking: LeaderboardRow[];
  leaderboard: ReportTable;
  shipped: ReportTable;
  published: ReportTable;
  details: ReportTable[];
  confusions: Map<string, ReportTable>;
  papers: PaperOutline[];
}

const STARTER_NOTICE =
  "This run used the starter corpus, which is small and model-labelled. " +
  "Its figures do not compare with published ones.";

const safeName = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, "-");

function methodOf({ corpus, seed, machine }: Results): Outline["method"] {
  const [train, dev, test] = [corpus.train, corpus.dev, corpus.test].map(formatCount);
  return [
    {
      label: "Corpus",
      text: `${corpus.name}: ${train} utterances to train, ${dev} to choose parameters and ${test} to test, with seed ${seed}.`,
    },
    ...(corpus.terms ? [{ label: "Terms", text: corpus.terms }] : []),
    {
      label: "Scores",
      text:
        "The leaderboard scores every model at the same gaps, one after each spoken character. Levels are cumulative: " +
        "PW (prosodic word) is #1 and up, PPH (prosodic phrase) #2 and up, IPH (intonation phrase) #3 and up. " +
        "A model that predicts only some levels takes the others from lexical words and punctuation.",
    },
    {
      label: "Rules for real text",
      text:
        "They keep numbers and Latin words whole, read punctuation in context and split overlong phrases. A model " +
        "without a word list of its own, which is every row but the neural ones, also gets a guard against breaks " +
        "inside jieba's two-character words and pauses inside its names.",
    },
    {
      label: "Shipped models",
      text: corpus.starter
        ? "They have no rows here, since they have learnt from this corpus."
        : "Their rows score the committed weights, which this run does not train. They never learnt from the " +
          "labels of Baker's published test split; on another split of Baker, or on other data that their cards name, the rows flatter them.",
    },
    {
      label: "Claims",
      text:
        "Each is judged at the paper's own settings, and then at ours where dev chose others. It holds when the 95% " +
        "interval of a paired bootstrap over test utterances lies above zero, is reversed when it lies below, and is " +
        "unclear when it spans zero. Where a verdict is over several seeds, the bootstrap draws the seeds too. " +
        "A claim is untested when this corpus cannot tell.",
    },
    { label: "Speeds measured on", text: machine },
  ];
}

/** The fewest decimal places, up to `most`, that show all the values exactly. */
function digitsFor(values: readonly number[], most: number): number {
  let digits = 0;
  while (digits < most && values.some((value) => Number(value.toFixed(digits)) !== value)) digits++;
  return digits;
}

export const seriesOf = ({ points }: Figure): string[] => [...new Set(points.map(({ series }) => series))];

/** A figure's points, with a row for each x and a column for each series. */
function figureData(figure: Figure, id: string): ReportTable {
  const { title, kind, xLabel, yLabel, points, note } = figure;
  const xs = [...new Set(points.map(({ x }) => x))];
  if (kind === "line") xs.sort((a, b) => Number(a) - Number(b));
  const series = seriesOf(figure).map((name) => {
    const own = points.filter((point) => point.series === name);
    return { name, ys: new Map(own.map(({ x, y }) => [x, y])) };
  });
  const places = points.every(({ y }) => Math.abs(y) <= 1) ? 4 : 2;
  return {
    id,
    title,
    columns: [
      {
        title: xLabel,
        digits: digitsFor(
          xs.filter((x) => typeof x === "number"),
          6,
        ),
      },
      ...series.map(({ name, ys }) => ({ title: name, digits: digitsFor([...ys.values()], places) })),
    ],
    rows: xs.map((x) => [x, ...series.map(({ ys }) => ys.get(x) ?? null)]),
    note: [`Values: ${yLabel}.`, note].filter(Boolean).join(" "),
  };
}

/** A claim's verdicts, the one at the paper's settings first. */
export function judgementsOf({ tuned, ...claim }: Claim): (Judgement & { claim: string; settings: string })[] {
  const atOurs = tuned ? [{ ...tuned, claim: claim.claim, settings: "ours" }] : [];
  return [{ ...claim, settings: "the paper's" }, ...atOurs];
}

function paperOutline(paper: Results["papers"][number]): PaperOutline {
  const id = safeName(paper.id);
  return {
    ...paper,
    id,
    claimsTable: {
      id: `${id}-claims`,
      title: "The paper's claims on this corpus",
      columns: ["Claim", "Settings", "Verdict", "Difference", "Evidence"].map((title) => ({ title })),
      rows: paper.claims
        .flatMap(judgementsOf)
        .map(({ claim, settings, verdict, difference, evidence }) => [
          claim,
          settings,
          verdict,
          difference ?? null,
          evidence,
        ]),
      note: "Differences are in points, positive in the paper's direction, with 95% paired bootstrap intervals.",
    },
    tables: paper.tables.map((table) => ({ ...table, id: `${id}-${safeName(table.id)}` })),
    figures: paper.figures.map((figure) => ({ figure, data: figureData(figure, `${id}-${safeName(figure.id)}-data`) })),
  };
}

export function outlineOf(results: Results): Outline {
  const ranking = ranked(results.leaderboard);
  const named = (table: ReportTable): ReportTable => ({ ...table, id: safeName(table.id) });
  return {
    corpus: results.corpus,
    notice: results.corpus.starter ? STARTER_NOTICE : undefined,
    method: methodOf(results),
    ranking,
    leaderboard: leaderboardTable(ranking),
    shipped: { ...results.shipped, id: "shipped" },
    published: { ...results.published, id: "published" },
    details: detailTables(ranking),
    confusions: new Map(ranking.map((row) => [row.model, named(confusionTable(row))])),
    papers: results.papers.map(paperOutline),
  };
}

export function allTables({ shipped, leaderboard, published, details, confusions, papers }: Outline): ReportTable[] {
  return [
    shipped,
    leaderboard,
    published,
    ...details,
    ...confusions.values(),
    ...papers.flatMap(({ claimsTable, tables, figures }) => [
      claimsTable,
      ...tables,
      ...figures.map(({ data }) => data),
    ]),
  ];
}
