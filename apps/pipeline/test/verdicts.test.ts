// Each paper's claims, on made-up scores. Swapping two systems or two settings in a claim would fail here.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { testClaims as chen } from "../src/papers/chen-2001/claims.ts";
import { testClaims as dongLuaLi } from "../src/papers/dong-lua-li-2005/claims.ts";
import { testClaims as dongTaoXu } from "../src/papers/dong-tao-xu-2005/claims.ts";
import { testClaims as fuLuke } from "../src/papers/fu-luke-2003/claims.ts";
import { testClaims as qianCai } from "../src/papers/qian-cai-2016/claims.ts";
import { inWorkspace } from "../src/shared/paths.ts";
import { runWith, talliesWith } from "./known-runs.ts";

const published = (paper) => JSON.parse(readFileSync(inWorkspace(`data/papers/${paper}.json`), "utf8"));
const seeded = (...scores) => scores.map(talliesWith);
const each = (scores, make) => Object.fromEntries(Object.entries(scores).map(([name, score]) => [name, make(score)]));
const brief = ({ verdict, difference }) => (difference ? `${verdict} ${Math.round(difference.value)}` : verdict);
/** The verdict and difference at the paper's settings, and then at ours. */
const verdicts = (claims) => claims.map((claim) => [claim, claim.tuned].filter(Boolean).map(brief).join(" / "));

test("Dong, Tao and Xu", () => {
  const formula = each({ paper: 60, chosen: 72 }, talliesWith);
  const sets = each({ A: 70, B: 70, C: 75, paperLambda: 74, D: 78 }, talliesWith);
  expect(verdicts(dongTaoXu(formula, sets, published("dong-tao-xu-2005"), 1))).toEqual([
    "holds 10 / reversed -2",
    "unclear 0",
    "holds 5",
    "reversed -1 / holds 3",
    "holds 14 / holds 6",
  ]);
});

test("Dong, Lua and Li", () => {
  const runs = {
    windows: [60, 65, 72, 73, 74, 75].map((score) => seeded(score)),
    groups: [seeded(74), seeded(0), seeded(78), seeded(0), seeded(0), seeded(70, 80, 80, 79, 76)],
    ...each({ byContribution: 74, withoutLargeTags: 69, cart: 78, markov: 76 }, seeded),
    calibrated: each({ cart: 80, markov: 86 }, seeded),
  };
  expect(verdicts(dongLuaLi(runs, published("dong-lua-li-2005"), 1))).toEqual([
    "holds 12",
    "holds 7",
    "holds 3",
    "reversed -1",
    "holds 0",
    "reversed -5",
    "holds 4",
    "unclear 1",
    "reversed -2 / holds 6",
  ]);
});

test("Fu and Luke", () => {
  const words = (score) => ({ all: runWith(score), LW: runWith(0), PW: runWith(score / 2) });
  const outcomes = each({ M1: 80, M2: 70, M3: 84, M4: 78, M5: 74 }, (open) => ({
    open: words(open),
    closed: words(98),
  }));
  expect(verdicts(fuLuke(outcomes, each({ M3: 30, M4: 50, M5: 20 }, words), 1))).toEqual([
    "reversed -20 / holds 6",
    "holds 5",
    "holds 10 / reversed -4",
    "holds 15 / holds 2",
    "holds 18",
  ]);
});

test("Chen, Lin, Li and Zhang", () => {
  const measured = { plain: each({ cart: 86, constrained: 80, trbl: 89, printed: 78 }, seeded) };
  expect(verdicts(chen(measured, "No accents.", 1))).toEqual([
    "holds 6",
    "reversed -2 / holds 9",
    "reversed -8 / holds 3",
    "untested / holds 11",
    "untested",
  ]);
  const accented = { with: each({ trbl: 95, printed: 70 }, seeded), without: each({ trbl: 90, printed: 71 }, seeded) };
  expect(verdicts(chen({ ...measured, accented }, "", 1)).at(-1)).toBe("reversed -1 / holds 5");
});

test("Qian and Cai", () => {
  const system = (score) => [{ ...talliesWith(score), setting: { split: 3 } }];
  const paper = { full: 60, beforeCulling: 58, unculled: 59, ungraded: 60, ungradedUnculled: 57, cullingAlone: 50 };
  const tuned = { full: 70, beforeCulling: 40, unculled: 64, ungraded: 66, ungradedUnculled: 62, cullingAlone: 71 };
  const runs = { paper: { ...each(paper, system), splits: [60, 65].map(system) }, tuned: each(tuned, system) };
  expect(verdicts(qianCai(runs, published("qian-cai-2016"), 1))).toEqual([
    "holds 2 / holds 30",
    "holds 1 / holds 6",
    "unclear 0 / holds 4",
    "holds 3 / holds 8",
    "reversed -5 / untested",
    "holds 10 / reversed -1",
  ]);
});
