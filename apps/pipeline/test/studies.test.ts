// The pipeline from the starter corpus to the report, with small grids. Each test goes on from the ones before.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { judgementsOf } from "../src/report/outline.ts";
import { readJsonArtifact } from "../src/shared/artifacts.ts";
import { PAPERS } from "../src/shared/families.ts";
import { inArtifacts } from "../src/shared/paths.ts";
import calibrate from "../src/steps/calibrate.ts";
import leaderboard from "../src/steps/leaderboard.ts";
import prepareProsody from "../src/steps/prepare-prosody.ts";
import prepareText from "../src/steps/prepare-text.ts";
import prepareTreebank from "../src/steps/prepare-treebank.ts";
import report from "../src/steps/report.ts";
import study from "../src/steps/study.ts";
import train from "../src/steps/train.ts";

const GRIDS = `
grids:
  probability: { eta: [0.1, 0.2] }
  svm: { cost: [0.1], lambda: [0.7, 1] }
  cart: { posClasses: [15, 25], wordGroups: [100], stopSize: [20], heldOut: 0.2 }
  hmm: { minCount: [2], smoothing: [8] }
  unknown-word: { minCount: [2], smoothing: [1], innerBigrams: [true, false] }
  trbl: { templates: printed, maxTemplates: 15, minGain: [3], missCost: [1.5], stopSize: [20], threshold: [0.4] }
  maxent: { cutoff: 2, epochs: 1, l2: 10, split: [6, 7], lambda1: [0.9], miThreshold: [-2, 0.5], maxErrorRate: [0.3], wordsPerBreak: [3] }
  classic: { words: [svm], phrases: [trbl] }
  neural: { epochs: [1], rate: [0.002], dropout: [0.1] }
`;

const folder = mkdtempSync(join(tmpdir(), "yunlu-studies-"));
// Whatever has been downloaded, these tests run on the starter corpus.
vi.mock("../src/config/locate-corpora.ts", async (original) => {
  const actual = await original();
  return { ...actual, locateCorpora: () => ({ prosody: actual.STARTER, treebank: undefined, text: [] }) };
});

beforeAll(async () => {
  writeFileSync(join(folder, "small.yaml"), GRIDS);
  vi.stubEnv("YUNLU_CONFIG", join(folder, "small.yaml"));
  vi.stubEnv("YUNLU_ARTIFACTS", join(folder, "artifacts"));
  vi.spyOn(console, "error").mockImplementation(() => {});
  for (const step of [prepareProsody, prepareTreebank, prepareText]) await step();
});
afterAll(() => rmSync(folder, { recursive: true }));

async function fit(families) {
  for (const family of families) {
    await calibrate(family);
    await train(family);
  }
}

const resultsOf = (paper) => readJsonArtifact(`studies/${paper}.json`);

function cell(paper, id, rowName, columnTitle) {
  const { columns, rows } = resultsOf(paper).tables.find((table) => table.id === id);
  return rows.find(([name]) => name === rowName)[columns.findIndex(({ title }) => title === columnTitle)];
}

function differenceOf(paper, opening) {
  const { difference, tuned } = resultsOf(paper).claims.find(({ claim }) => claim.startsWith(opening));
  return { paper: difference.value, tuned: tuned?.difference.value };
}

test.each(Object.keys(PAPERS))(
  "%s gives whole tables and figures, and verdicts that follow the intervals",
  async (paper) => {
    await fit(PAPERS[paper]);
    await study(paper);
    const { tables, figures, claims } = resultsOf(paper);
    expect(Math.min(tables.length, figures.length, claims.length)).toBeGreaterThan(0);
    for (const { id, columns, rows } of tables) {
      expect(new Set(rows.map(({ length }) => length)), id).toEqual(new Set([columns.length]));
    }
    for (const { id, points } of figures)
      expect(points.length > 0 && points.every(({ y }) => y !== null), id).toBe(true);
    for (const { claim, verdict, difference } of claims.flatMap(judgementsOf)) {
      const least = claim.includes("no worse") ? -0.5 : 0;
      const borne = difference?.low > least ? "holds" : difference?.high < 0 ? "reversed" : "unclear";
      expect(verdict, claim).toBe(difference ? borne : "untested");
    }
    expect(JSON.stringify(resultsOf(paper))).not.toMatch(/NaN|undefined|Infinity/);
  },
);

test("a claim's difference is that of its table's rows", () => {
  const svm = (row) => cell("dong-tao-xu-2005", "table-4", row, "F");
  expect(differenceOf("dong-tao-xu-2005", "In-word").paper).toBeCloseTo(
    svm("C: B and IWP") - svm("B: A and the previous juncture"),
  );
  const chain = (row) => cell("dong-lua-li-2005", "table-6", row, "Accuracy");
  expect(differenceOf("dong-lua-li-2005", "The Markov").paper).toBeCloseTo(
    chain("Markov chain, decoded") - chain("CART"),
  );
  const printed = (row) => cell("fu-luke-2003", "as-printed", row, "F");
  expect(differenceOf("fu-luke-2003", "One integrated").paper).toBeCloseTo(
    printed("M3 unknown-word") - printed("M4 unknown-word-two-stage"),
  );
  const phrases = (row) => cell("chen-2001", "table-3", row, "Accuracy");
  const designed = differenceOf("chen-2001", "Designed templates");
  expect(designed.paper).toBeCloseTo(phrases("TRBL, printed templates only") - phrases("Constrained TRBL"));
  expect(designed.tuned).toBeCloseTo(phrases("TRBL + new templates") - phrases("Constrained TRBL"));
  const parts = (row) => cell("qian-cai-2016", "parts", row, "F");
  expect(differenceOf("qian-cai-2016", "Culling raises F").paper).toBeCloseTo(
    parts("Graded") - parts("Graded, no culling"),
  );
});

test("the leaderboard puts every row through the rules, and also scores it as its paper's table does", async () => {
  await fit(["classic", "neural"]);
  await leaderboard();
  const rows = Object.fromEntries(readJsonArtifact("leaderboard.json").leaderboard.map((row) => [row.model, row]));
  expect(Object.keys(rows)).toHaveLength(15);
  expect(rows["lexicalized-hmm"].alone.PW).toBeCloseTo(
    cell("fu-luke-2003", "boundaries", "M1 lexicalized-hmm", "F1 over characters"),
  );
  // By itself the baseline finds no phrase without punctuation; the rule that splits overlong phrases finds some.
  expect(rows.baseline.unpunctuated.PPH).toBeGreaterThan(0);
  expect(rows.svm.scores.PW.f1).toBeGreaterThan(rows.baseline.scores.PW.f1);
});

test("the report's tables have no cell that is a paragraph, and published figures keep their conditions", async () => {
  await report();
  const page = readFileSync(inArtifacts("report/tables.md"), "utf8");
  const cells = page.split("\n").flatMap((line) => (line.startsWith("|") ? line.split("|") : []));
  expect(cells.filter((text) => text.trim().length > 70)).toEqual([]);
  expect(page).toMatch(/ChatGLM2-6B.*the utterance end is not counted/);
});
