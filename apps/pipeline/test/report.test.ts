import { InputError } from "@yunlu/core";
import fc from "fast-check";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { renderReport, renderResultsPage } from "../src/report/index.ts";
import { csvTable } from "../src/report/text/csv.ts";
import { latexTable } from "../src/report/text/latex.ts";
import { escapeMarkdown, markdownTable } from "../src/report/text/markdown.ts";
import { sampleErrors, sampleResults } from "./report-fixture.ts";

const files = renderReport(sampleResults(), sampleErrors());
const { document } = parseHTML(files["index.html"]);
const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent.trim());
const oneCell = (cell) => ({ id: "t", title: "T", columns: [{ title: "A" }, { title: "B" }], rows: [[cell, 1]] });
const awkward = fc.string({ unit: fc.constantFrom(...'\\`*_[]<>|~$&#%^{}=+-@",;\n\r\t 1a的') });
const seeded = { seed: 1, numRuns: 300 };

describe("the report", () => {
  it("exports every table of the page in three formats, as files and as links", () => {
    const links = [...document.querySelectorAll("a[download]")];
    const paths = links.map((link) => `tables/${link.getAttribute("download")}`);
    expect(links).toHaveLength(3 * document.querySelectorAll("table").length);
    expect(Object.keys(files).sort()).toEqual(["index.html", "results.json", "tables.md", ...paths].sort());
    links.forEach((link, index) => {
      const content = Buffer.from(link.getAttribute("href").split(",")[1], "base64").toString();
      expect(content).toBe(files[paths[index]]);
    });
  });

  it("keeps the results whole in results.json, and renders the same bytes again", () => {
    expect(JSON.parse(files["results.json"])).toEqual(sampleResults());
    expect(renderReport(sampleResults(), sampleErrors())).toEqual(files);
  });

  it("starts with the leaderboard, best first, with intervals, size and speed", () => {
    expect(texts("h2")).toEqual(["Leaderboard", "Paper on sample", "Errors to look at", "Method"]);
    expect(texts("#table-leaderboard tbody th")).toEqual(["best", "sample", "baseline"]);
    expect(texts("#table-leaderboard tbody tr:first-child td")).toEqual([
      "95.00 94.50–95.75",
      "80.00 79.50–80.75",
      "85.00 84.50–85.75",
      "3,500",
      "123,000",
    ]);
    expect(texts("#table-leaderboard strong")).toEqual(texts("#table-leaderboard tbody tr:first-child td").slice(0, 3));
  });

  it("draws a mark for every point of a figure, and tabulates the points", () => {
    const marks = [...document.querySelectorAll("#paper-2005 svg[role=img]")].map((svg) =>
      svg.querySelectorAll("title"),
    );
    expect(marks.map(({ length }) => length)).toEqual([6, 6, 4]);
    expect(files["tables/paper-2005-curve-data.csv"]).toBe(
      "sample,sample,paper\r\n0.25,83,82\r\n0.50,80,79\r\n0.75,86,85\r\n",
    );
    expect(files["tables.md"]).toContain(files["tables/paper-2005-curve-data.md"]);
  });

  it("stacks bars that are shares of a whole", () => {
    const columns = (ys) => {
      const results = sampleResults();
      results.papers[0].figures[1].points = ys.map((y, index) => ({ series: `s${index}`, x: 1, y }));
      const page = parseHTML(renderReport(results, {})["index.html"]).document;
      const bars = page.querySelectorAll("#paper-2005 svg[role=img]")[1].querySelectorAll("rect");
      return new Set([...bars].map((bar) => bar.getAttribute("x"))).size;
    };
    expect([columns([20, 30, 50]), columns([20, 30, 40])]).toEqual([1, 3]);
  });

  it("gives each claim its verdict at the paper's settings, and then at ours", () => {
    expect(texts("#table-paper-2005-claims .verdict").join()).toBe("✓ holds,✗ reversed,? unclear,✓ holds,– untested");
    expect(texts(".papers .verdict").join()).toBe("✓ 1 holds,✗ 1 reversed,? 1 unclear,– 1 untested");
    expect(files["tables.md"]).toContain(
      "- Size matters\n" +
        "  - At the paper's settings: **unclear**, 0.00 (-1.00 to 1.00). F1\n" +
        "  - At ours: **holds**, 5.00 (4.00–6.00). Tuned F1\n",
    );
  });

  it("sets gold above prediction and marks where they differ", () => {
    const line = (child) => texts(`.model-errors:nth-of-type(1) .piece:not(.names) > :${child}`).join("");
    expect(line("first-child")).toBe("窗外#1下着#1小雨#3，蓝色#1真–好#4。");
    expect(line("last-child")).toBe("窗外#2下着–小雨#3，蓝色#1真#1好#4。");
    expect(texts(".model-errors:nth-of-type(1) mark")).toEqual(["#1", "#2", "#1", "–", "–", "#1"]);
  });

  it("keeps corpus sentences out of every file but the page", () => {
    expect(Object.keys(files).filter((path) => files[path].includes("小猫"))).toEqual(["index.html"]);
  });

  it("warns at the top of a starter report, and of no other", () => {
    const starter = renderReport(sampleResults("starter", true), {});
    const warning = /model-labelled.*do not compare with published ones/;
    expect(starter["tables.md"].split("\n")[2]).toMatch(warning);
    expect(parseHTML(starter["index.html"]).document.querySelector("header > :first-child").textContent).toMatch(
      warning,
    );
    expect(files["index.html"] + files["tables.md"]).not.toMatch(warning);
  });

  it("keeps files inside tables/, and refuses to let one table replace another", () => {
    const results = sampleResults("../../up");
    expect(Object.keys(renderReport(results, {})).filter((path) => path.includes(".."))).toEqual([]);
    results.papers[0].tables.push(results.papers[0].tables[0]);
    expect(() => renderReport(results, {})).toThrow("two tables have the id paper-2005-table-1");
  });
});

describe("docs/results.md", () => {
  it("has the method, the machine, the leaderboard, and each paper's tables and claims", () => {
    const page = renderResultsPage(sampleResults());
    for (const table of ["leaderboard", "models-alone", "published", "paper-2005-table-1"]) {
      expect(page).toContain(files[`tables/${table}.md`]);
    }
    expect(page).toContain("- Less is more\n  - At the paper's settings: **reversed**");
    expect(page).toContain("8,000 utterances to train");
    expect(page).toContain("A machine named sample");
    expect(page).toContain("\n## paper-2005\n");
  });

  it("is not written from the starter corpus", () => {
    expect(() => renderResultsPage(sampleResults("starter", true))).toThrow(InputError);
  });
});

describe("Markdown", () => {
  it("aligns figures and marks published columns", () => {
    expect(files["tables/paper-2005-table-1.md"].split("\n")).toEqual([
      "### Table of sample",
      "",
      "| sample |  Ours | Paper † |",
      "| ------ | ----: | ------: |",
      "| sample | 91.26 |    88.0 |",
      "| second |  0.00 |       – |",
      "",
      "sample † As published, not measured here.",
      "",
    ]);
  });

  it.each([
    ["<b>[a](b)</b>", "\\<b>\\[a\\](b)\\</b>"],
    ["# a &amp; b", "\\# a \\&amp; b"],
    ["- one\n- two", "\\- one - two"],
    ["1. first", "1\\. first"],
    ["-0.5 at #1", "-0.5 at #1"],
  ])("writes %j as text", (text, escaped) => {
    expect(escapeMarkdown(text)).toBe(escaped);
  });

  it("lists columns of sentences under the table, or in its place", () => {
    const columns = [
      { title: "System" },
      { title: "F1" },
      { title: "How", aside: true },
      { title: "Source", aside: true },
    ];
    const table = { id: "t", title: "T", columns, rows: [["a*", 1, "With <b>", "A poster"]] };
    const list = "- **a\\*:** With \\<b>. Source: A poster\n";
    expect(markdownTable(table)).toBe(`### T\n\n| System |   F1 |\n| ------ | ---: |\n| a\\*    | 1.00 |\n\n${list}`);
    expect(files["tables/models.md"]).toMatch(/^### The models\n\n- \*\*best:\*\* How best works\n/);
  });

  it("keeps any text within its cell", () => {
    fc.assert(
      fc.property(awkward, (text) => {
        const cells = markdownTable(oneCell(text))
          .split("\n")[4]
          .match(/(?:\\.|[^|\\])+/g);
        expect(cells).toHaveLength(2);
        expect(cells[0].replace(/\\(.)/g, "$1").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      }),
      seeded,
    );
  });
});

describe("CSV", () => {
  const firstField = (text) => {
    const [, quoted, plain] = /^\ufeff?A,B\r\n(?:"((?:[^"]|"")*)"|([^",\r\n]*)),1\.00\r\n$/.exec(
      csvTable(oneCell(text)),
    );
    return plain ?? quoted.replaceAll('""', '"');
  };

  it("gives an interval three columns, and a missing figure none", () => {
    const [head, , , last] = files["tables/leaderboard.csv"].split("\r\n");
    expect(head).toMatch(/^Model,PW F1,PW F1 low,PW F1 high,PPH F1,/);
    expect(last).toBe("baseline,80.00,79.50,80.75,65.00,64.50,65.75,70.00,69.50,70.75,,123000");
  });

  it.each(["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", " =1", "-1+A1"])("disarms the formula %j", (text) => {
    expect(firstField(text)).toBe(`'${text}`);
  });

  it("leaves signed numbers alone, and marks Chinese as UTF-8", () => {
    expect([firstField(-1), firstField("+0.5")]).toEqual(["-1.00", "+0.5"]);
    expect(csvTable(oneCell("的"))).toMatch(/^\ufeff/);
  });

  it("reads back any text", () => {
    fc.assert(
      fc.property(awkward, (text) => firstField(text).replace(/^'/, "") === text),
      seeded,
    );
  });
});

describe("LaTeX", () => {
  it("escapes special characters and names the packages that it needs", () => {
    const latex = latexTable(oneCell("[η] 50% & #1 a_b \\input{的}"));
    expect(latex).toContain("{[}$\\eta${]} 50\\% \\& \\#1 a\\_b \\textbackslash{}input\\{的\\} & 1.00 \\\\");
    expect(latex).toMatch(/^% \\usepackage\{booktabs,graphicx,ctex\}\n/);
    expect(latexTable(oneCell("long ".repeat(10)))).toMatch(/booktabs,graphicx,array.*p\{14em\}r\}/s);
  });

  it("leaves no special character of any text active", () => {
    fc.assert(
      fc.property(awkward, (text) => {
        const row = latexTable(oneCell(text)).split("\n")[9];
        expect(row.replace(/\\text[a-z]+\{\}|\\[#$%&_{}]|\{[[\]*]\}/g, "")).toMatch(/^[^\\#$%&_{}^~[*]* & 1\.00 \\\\$/);
      }),
      seeded,
    );
  });
});
