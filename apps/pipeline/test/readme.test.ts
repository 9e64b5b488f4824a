import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readHeadlines } from "../src/shared/headlines.ts";
import { inWorkspace } from "../src/shared/paths.ts";
import { publishedFigures } from "./published-figures.ts";

const read = (path) => readFileSync(inWorkspace(path), "utf8");
const pages = ["README.md", "README.zh.md"];

test.each(pages)("the table of %s has the measured figures", (page) => {
  const [stored, board] = [readHeadlines(), publishedFigures("Boundary F1 on the test split")];
  const rows = read(page).match(/^\|.*\d\.\d\d \|$/gm);
  expect(rows.map((row) => row.match(/\d+\.\d+/g).map(Number))).toEqual([
    ...["neural", "open", "bert-baker"].map((name) => [...stored[name].pauses.slice(0, 2), ...stored[name].f1]),
    ...["classic", "baseline"].map((name) => Object.values(board[name])),
  ]);
  for (const name of ["neural", "open"]) expect(stored[name].f1).toEqual(Object.values(board[`shipped-${name}`]));
});

test.each(pages)("the G2P figures of %s are those of the cards", (page) => {
  const figure = (card, row) =>
    read(`packages/reading/${card}PINYIN_CARD.md`)
      .split(row)[1]
      .match(/\d+\.\d\d/)[0];
  expect(read(page).match(/\d+\.\d+(?=%)/g)).toEqual([
    figure("", "**Test**"),
    figure("OPEN_", "**Test**"),
    figure("", "with tone sandhi |"),
    figure("", "**This model**"),
  ]);
});

test("both pages have the same examples", () => {
  const [english, chinese] = pages.map((page) => read(page).match(/```(?:js|console)\n[^]*?```/g));
  expect(english.length).toBeGreaterThan(3);
  expect(chinese).toEqual(english);
});
