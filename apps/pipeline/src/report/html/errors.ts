import { gapLevels, gapOffsets, parseMarked } from "@yunlu/core";
import type { WorstErrors } from "../../shared/results.ts";
import type { Outline } from "../outline.ts";
import { type Markup, markup } from "./markup.ts";
import { htmlTable } from "./tables.ts";

/** Shows the chosen model's panel. Without scripts the page shows all of them. */
export const CHOOSER_SCRIPT = `
const chooser = document.getElementById("model");
if (chooser) {
  const show = () => document.querySelectorAll(".model-errors").forEach((panel, index) => {
    panel.hidden = index !== chooser.selectedIndex;
  });
  chooser.addEventListener("change", show);
  addEventListener("pageshow", show);
  chooser.parentElement.hidden = false;
  show();
}`;

/** Cuts the sentence wherever either line has a break, so that each piece stands over its twin however they wrap. */
function alignedPieces(gold: string, predicted: string): Markup[] {
  const lines = [gold, predicted].map((line) => {
    const marked = parseMarked(line);
    return { text: marked.text, offsets: gapOffsets(marked.text), levels: gapLevels(marked) };
  });
  const gaps = Math.max(...lines.map(({ levels }) => levels.length));
  // The cut after the last gap holds the closing punctuation.
  const cuts = Array.from({ length: gaps + 1 }, (_, gap) => gap).filter(
    (gap) => gap === gaps || lines.some(({ levels }) => levels[gap]),
  );
  return cuts.map((gap, index) => {
    const wrong = (lines[0]!.levels[gap] ?? 0) !== (lines[1]!.levels[gap] ?? 0);
    const halves = lines.map(({ text, offsets, levels }) => {
      const piece = text.slice(index ? (offsets[cuts[index - 1]!] ?? text.length) : 0, offsets[gap]);
      const mark = levels[gap] ? `#${levels[gap]}` : "–";
      return markup`<span>${piece}${gap < gaps && (wrong ? markup`<mark>${mark}</mark>` : markup`<i>${mark}</i>`)}</span>`;
    });
    return markup`<span class="piece">${halves}</span>`;
  });
}

function sentence({ id, gold, predicted, errors }: WorstErrors[string][number]): Markup {
  return markup`<li>
    <p class="note">${id && `${id} · `}${errors} ${errors === 1 ? "error" : "errors"}</p>
    <p class="unseen">Gold: <span lang="zh">${gold}</span> Predicted: <span lang="zh">${predicted}</span></p>
    <div class="aligned" lang="zh" aria-hidden="true">
      <span class="piece names" lang="en"><span>gold</span><span>predicted</span></span>${alignedPieces(gold, predicted)}
    </div>
  </li>`;
}

export function errorsSection({ ranking, confusions }: Outline, errors: WorstErrors): Markup {
  const worst = new Map(Object.entries(errors));
  const models = [...new Set([...ranking.map(({ model }) => model), ...worst.keys()])];
  const panels = models.map((model) => {
    const sentences = worst.get(model) ?? [];
    const confusion = confusions.get(model);
    return markup`<div class="model-errors">
      <div class="card">
        <div class="card-head"><h3>Worst sentences of ${model}</h3></div>
        ${sentences.length > 0 ? markup`<ol class="sentences">${sentences.map(sentence)}</ol>` : markup`<p class="note">No sentences to show.</p>`}
      </div>
      ${confusion && htmlTable(confusion, (content, row, column) => (column === row + 1 ? markup`<strong>${content}</strong>` : content))}
    </div>`;
  });
  return markup`<section id="errors">
    <h2>Errors to look at</h2>
    <p>The test sentences that a model gets most wrong, gold above prediction, with each difference <mark>marked</mark>.
      They are corpus text, so the corpus's terms apply to this page.</p>
    <p class="chooser" hidden><label for="model">Model</label>
      <select id="model">${models.map((model) => markup`<option>${model}</option>`)}</select></p>
    ${panels}
  </section>`;
}
