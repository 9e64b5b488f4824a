import type { Level } from "@yunlu/core";
import { byId, element } from "../dom.ts";
import type { Speaker } from "../speech.ts";
import type { Edits } from "../work/corrections.ts";
import type { Line } from "../work/lines.ts";
import { drawPhrases, type GapTraits } from "./phrases.ts";
import { paginate, type Piece, piecesOf, type Row, sliceRow } from "./rows.ts";
import { GapSelection } from "./selection.ts";
import { ReadingEditor, rubyDrawer } from "./syllables.ts";

/** One model's breaks. */
export interface Pane {
  name: string;
  kind: string;
  lines: readonly Line[];
}

export interface Scene extends Edits {
  /** The first has the corrections in it. */
  panes: readonly Pane[];
  /** The first model's own breaks. They decide the rows, so that a correction moves nothing to another page. */
  predicted: readonly Line[];
}

/** Each gets `undefined` for what is handed back to the model. */
interface Listeners {
  onBreak: (line: string, offset: number, level: Level | 0 | undefined) => void;
  onReading: (line: string, offset: number, pinyin: string | undefined) => void;
}

/** Draws a page of the text, with the models side by side. */
export class Board {
  readonly #root = byId("board");
  readonly #selection: GapSelection;
  readonly #readings: ReadingEditor;
  readonly #speaker: Speaker;
  #scene: Scene = { panes: [], predicted: [], corrections: new Map(), readings: new Map() };
  #page = 0;

  constructor(speaker: Speaker, { onBreak, onReading }: Listeners) {
    this.#speaker = speaker;
    this.#selection = new GapSelection(this.#root, ({ line, offset }, level) =>
      onBreak(this.#scene.predicted[line]!.text, offset, level),
    );
    this.#readings = new ReadingEditor(this.#root, ({ line, offset }, pinyin) =>
      onReading(this.#scene.predicted[line]!.text, offset, pinyin),
    );
    for (const [id, step] of [
      ["previous", -1],
      ["next", 1],
    ] as const) {
      byId(id).addEventListener("click", () => {
        this.#page += step;
        this.draw(this.#scene);
        this.#selection.focusFirst();
      });
    }
  }

  /** Forgets the selected gap and syllable, whose places mean nothing in another text. */
  deselect(): void {
    this.#selection.clear();
    this.#readings.clear();
  }

  draw(scene: Scene): void {
    this.#scene = scene;
    const pages = paginate(scene.predicted);
    this.#page = Math.min(this.#page, pages.length - 1);
    const rows = pages[this.#page]!.map((row) => this.#drawRow(row));
    const names = scene.panes.map(({ name, kind }) =>
      element("h3", {}, `${name} `, element("span", { class: "hint" }, kind)),
    );
    const head = names.length > 1 ? [element("div", { class: "row names" }, ...names)] : [];
    const empty = scene.panes.length > 0 && "Type or paste Chinese text above.";
    const shown = rows.length > 0 ? [...head, ...rows] : [element("p", { class: "row hint" }, empty)];
    this.#selection.keepThrough(() => this.#readings.keepThrough(() => this.#root.replaceChildren(...shown)));
    this.#root.classList.toggle("with-pinyin", scene.predicted[0]?.syllables !== undefined);
    byId("pager").hidden = pages.length === 1;
    byId("page-number").textContent = `Page ${this.#page + 1} of ${pages.length}`;
    byId<HTMLButtonElement>("previous").disabled = this.#page === 0;
    byId<HTMLButtonElement>("next").disabled = this.#page === pages.length - 1;
    this.showSpeech();
  }

  /** Brings the rows' play buttons into line with the speaker. */
  showSpeech(): void {
    for (const button of this.#root.querySelectorAll<HTMLElement>(".play")) {
      const playing = button.dataset.source === this.#speaker.source;
      button.hidden = !this.#speaker.ready;
      button.textContent = playing ? "■" : "▶\ufe0e";
      button.setAttribute("aria-pressed", String(playing));
    }
  }

  #drawRow(row: Row): HTMLElement {
    const { panes, predicted, corrections, readings } = this.#scene;
    const { text, breaks } = predicted[row.line]!;
    const pieces = panes.map(({ lines }) => piecesOf(lines[row.line]!, row, breaks));
    const levels = pieces.map((own) => new Map(own.map(({ offset, level }) => [offset, level])));
    const drawn = panes.map(({ name, lines }, index) => {
      const traitsOf = ({ offset, level }: Piece): GapTraits => {
        const editable = index === 0 && offset < (breaks.at(-1)?.offset ?? 0);
        const differs = levels.some((other) => (other.get(offset) ?? 0) !== level);
        return { editable, differs, corrected: editable && corrections.get(text)?.has(offset) === true };
      };
      const ruby = rubyDrawer(lines[row.line]!, index === 0 ? (readings.get(text) ?? new Map()) : undefined);
      const boxes = drawPhrases(pieces[index]!, traitsOf, ruby);
      const phrases = element(
        "div",
        { class: "phrases" },
        ...boxes,
        boxes.length === 0 && text.slice(row.from, row.to),
      );
      const label = panes.length > 1 && element("span", { class: "pane-name hint" }, name);
      return element("div", { class: "pane" }, label, phrases, boxes.length > 0 && this.#playButton(row, index));
    });
    return element("div", { class: "row", "data-line": String(row.line) }, ...drawn);
  }

  #playButton(row: Row, pane: number): HTMLElement {
    const { name, lines } = this.#scene.panes[pane]!;
    const source = [pane, row.line, row.from].join();
    const label = `Listen to line ${row.line + 1} (${name})`;
    const button = element("button", { type: "button", class: "play", "aria-label": label, "data-source": source });
    button.addEventListener("click", () => void this.#speaker.toggle(source, [sliceRow(lines[row.line]!, row)]));
    return button;
  }
}
