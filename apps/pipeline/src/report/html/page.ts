import { createHash } from "node:crypto";
import { TIERS } from "@yunlu/evaluation";
import type { WorstErrors } from "../../shared/results.ts";
import type { Outline } from "../outline.ts";
import { formatCount } from "../table.ts";
import { CHOOSER_SCRIPT, errorsSection } from "./errors.ts";
import { Markup, markup } from "./markup.ts";
import { paperSection, papersOverview } from "./papers.ts";
import { intervalPlot } from "./plots.ts";
import { STYLE } from "./style.ts";
import { type Decorate, htmlTable } from "./tables.ts";

// The page loads nothing and runs only its own script.
const SCRIPT_HASH = createHash("sha256").update(CHOOSER_SCRIPT).digest("base64");
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${SCRIPT_HASH}'`;

function leaderboardSection({ ranking, shipped, leaderboard, published, details, papers }: Outline): Markup {
  const boldBest: Decorate = (content, row, column) => {
    const tier = TIERS[column - 1];
    const best = tier && ranking.every(({ f1 }) => f1[tier].value <= ranking[row]!.f1[tier].value);
    return best ? markup`<strong>${content}</strong>` : content;
  };
  return markup`<section id="leaderboard">
    <h2>Leaderboard</h2>
    ${htmlTable(leaderboard, boldBest)}
    ${htmlTable(shipped)}
    ${htmlTable(published)}
    <figure class="card">
      <figcaption class="card-head"><h3>F1 with 95% intervals</h3></figcaption>
      <div class="tiers">${TIERS.map((tier) => intervalPlot(ranking, tier))}</div>
    </figure>
    ${details.map((table) => markup`<details><summary>${table.title}</summary>${htmlTable(table)}</details>`)}
    ${papers.length > 0 && papersOverview(papers)}
  </section>`;
}

function methodSection({ method }: Outline): Markup {
  return markup`<section id="method">
    <h2>Method</h2>
    <dl>${method.map(({ label, text }) => markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
  </section>`;
}

export function renderPage(outline: Outline, errors: WorstErrors): string {
  const { corpus, notice, papers } = outline;
  const links = [
    ["leaderboard", "Leaderboard"],
    ...papers.map(({ id }) => [id, id]),
    ["errors", "Errors"],
    ["method", "Method"],
  ].map(([id, name]) => markup`<a href="#${id}">${name}</a>`);
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <link rel="icon" href="data:,">
      <title>yunlu results on ${corpus.name}</title>
      <style>${new Markup(STYLE)}</style>
    </head>
    <body>
      <header>
        ${notice && markup`<p class="notice" role="note">${notice}</p>`}
        <h1>yunlu results on ${corpus.name}</h1>
        <p>Where to pause in Mandarin: prosodic words (PW), prosodic phrases (PPH) and intonation phrases (IPH),
          predicted for ${formatCount(corpus.test)} test utterances.</p>
      </header>
      <nav aria-label="Sections"><div>${links}</div></nav>
      <main>
        ${leaderboardSection(outline)}
        ${papers.map(paperSection)}
        ${errorsSection(outline, errors)}
        ${methodSection(outline)}
      </main>
      <script>${new Markup(CHOOSER_SCRIPT)}</script>
    </body>
    </html>
  `.source;
}
