import type { Claim } from "../../shared/results.ts";
import { judgementsOf, type PaperOutline, seriesOf } from "../outline.ts";
import { type Markup, markup } from "./markup.ts";
import { figurePlot, swatch } from "./plots.ts";
import { htmlTable } from "./tables.ts";

const SIGNS: Record<Claim["verdict"], string> = { holds: "✓", reversed: "✗", unclear: "?", untested: "–" };

function badge(verdict: Claim["verdict"], text: string = verdict): Markup {
  return markup`<span class="verdict ${verdict}"><span aria-hidden="true">${SIGNS[verdict]}</span> ${text}</span>`;
}

function figureCard({ figure, data }: PaperOutline["figures"][number]): Markup {
  const legend = seriesOf(figure).map((name, index) => markup`<li>${swatch(figure, index)}${name}</li>`);
  const plot = markup`<ul class="legend">${legend}</ul>${figurePlot(figure)}`;
  return markup`<figure class="card">
    <figcaption class="card-head"><h3>${figure.title}</h3></figcaption>
    ${figure.points.length > 0 ? plot : markup`<p class="note">This run gave no points to draw.</p>`}
    ${figure.note && markup`<p class="note">${figure.note}</p>`}
    <details><summary>Data</summary>${htmlTable(data)}</details>
  </figure>`;
}

/** Links to the papers, each with the count of its claims by verdict. */
export function papersOverview(papers: readonly PaperOutline[]): Markup {
  const items = papers.map(({ id, title, claims }) => {
    const counts = (Object.keys(SIGNS) as Claim["verdict"][]).map((verdict) => {
      const count = claims.filter((claim) => claim.verdict === verdict).length;
      return count > 0 && badge(verdict, `${count} ${verdict === "holds" && count > 1 ? "hold" : verdict}`);
    });
    return markup`<li><a href="#${id}">${title}</a><span class="verdicts">${counts}</span></li>`;
  });
  return markup`<div class="card">
    <div class="card-head"><h3>Do the papers' claims hold here, at their own settings?</h3></div><ul class="papers">${items}</ul>
  </div>`;
}

export function paperSection({
  id,
  title,
  citation,
  conditions,
  claims,
  claimsTable,
  tables,
  figures,
}: PaperOutline): Markup {
  const judgements = claims.flatMap(judgementsOf);
  return markup`<section id="${id}">
    <h2>${title}</h2>
    <p class="citation">${citation}</p>
    <p>${conditions}</p>
    ${claims.length > 0 && htmlTable(claimsTable, (content, row, column) => (column === 2 ? badge(judgements[row]!.verdict) : content))}
    <div class="exhibits">${tables.map((table) => htmlTable(table))}${figures.map(figureCard)}</div>
  </section>`;
}
