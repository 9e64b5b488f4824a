import type { Format, MarkedText } from "@yunlu/predictor";
import { announce, byId, element, messageOf, showFault } from "./dom.ts";
import { Lineup } from "./model/lineup.ts";
import { Speaker } from "./speech.ts";
import { Board, type Pane } from "./view/board.ts";
import { copyOutput, downloadCorpus, FORMAT_NAMES, showOutput } from "./view/output.ts";
import { provenance, summarise } from "./view/summary.ts";
import { applyCorrections, correct, type Corrections, followEdit } from "./work/corrections.ts";
import { loadWork, saveWork, STORAGE_KEY, type Work } from "./work/storage.ts";

const NOT_SAVED = "This browser will not save the work, so a reload would lose it. Download the corpus to keep it.";

const textBox = byId<HTMLTextAreaElement>("text");
const pausesSlider = byId<HTMLInputElement>("pauses");
const formatMenu = byId<HTMLSelectElement>("format");
const button = (id: string): HTMLButtonElement => byId(id);

let work = loadWork();
/** The corrections before each change to them, since the text was last edited. */
let history: Corrections[] = [];
/** Each model's own breaks, and the first's with the corrections in them. */
let predicted: Pane[] = [];
let corrected: MarkedText[] = [];
let running: Promise<void> | undefined;
let stale = false;
let started = false;

const speaker = new Speaker(showSpeech);
const lineup = new Lineup(() => {
  started = true;
  predict();
});
const board = new Board(speaker, (line, offset, level) =>
  setCorrections(correct(work.corrections, line, offset, level)),
);

function update(change: Partial<Work>): void {
  work = { ...work, ...change };
  showFault("storage", saveWork(work) ? "" : NOT_SAVED);
}

function setCorrections(corrections: Corrections): void {
  history.push(work.corrections);
  update({ corrections });
  draw();
}

function undo(): void {
  const corrections = history.pop();
  if (!corrections) return;
  update({ corrections });
  draw();
  announce("Undone.");
}

const hasSpeech = (): boolean => corrected.some(({ breaks }) => breaks.length > 0);

function showSpeech(): void {
  button("listen").disabled = !speaker.ready || !hasSpeech();
  button("listen").textContent = speaker.source === "all" ? "Stop" : "Listen";
  board.showSpeech();
}

function draw(): void {
  const { corrections, format } = work;
  const own = predicted[0]?.lines ?? [];
  corrected = own.map(({ text, breaks }) => ({ text, breaks: applyCorrections(breaks, corrections.get(text)) }));
  const panes = predicted.map((pane, index) => (index === 0 ? { ...pane, lines: corrected } : pane));
  const scene = { panes, predicted: own, corrections };
  board.draw(scene);
  byId("status").textContent = summarise(scene);
  showOutput(corrected, format);
  showSpeech();
  button("copy").disabled = button("download").disabled = !hasSpeech();
  button("undo").disabled = history.length === 0;
  button("clear").disabled = corrections.size === 0;
}

/** Runs every model on the text, unless a newer text or setting overtakes it. */
async function runModels(): Promise<void> {
  const { models } = lineup;
  const lines = work.text.split("\n");
  const proceed = (done: number): boolean => {
    if (done > 0) byId("status").textContent = `Working: ${Math.floor(100 * done)}%`;
    return !stale;
  };
  const results = await Promise.allSettled(models.map((model) => model.mark(lines, work.pauses, proceed)));
  if (stale) return;
  predicted = results.flatMap((result, index) => {
    const { name, card } = models[index]!;
    if (result.status === "fulfilled") return [{ name, kind: card.name, lines: result.value! }];
    showFault("model", `${name}: ${messageOf(result.reason)}`);
    return [];
  });
  byId("terms").replaceChildren(...models.map(({ name, card }) => element("p", {}, provenance(name, card))));
  draw();
}

function predict(): void {
  if (!started) return;
  stale = true;
  running ??= (async () => {
    byId("board").setAttribute("aria-busy", "true");
    while (stale) {
      stale = false;
      await runModels();
    }
  })().finally(() => {
    running = undefined;
    byId("board").setAttribute("aria-busy", "false");
  });
}

function showSettings(): void {
  textBox.value = work.text;
  pausesSlider.value = String(work.pauses);
  formatMenu.value = work.format;
}

/** Output must be of the text in the box, even straight after a long paste. */
function onClickWhenSettled(id: string, action: () => unknown): void {
  button(id).addEventListener("click", () => (running ? void running.then(action) : action()));
}

textBox.addEventListener("input", () => {
  update({ text: textBox.value, corrections: followEdit(work.corrections, work.text, textBox.value) });
  history = [];
  board.deselect();
  speaker.stop();
  predict();
});
pausesSlider.addEventListener("input", () => {
  update({ pauses: pausesSlider.valueAsNumber });
  predict();
});
formatMenu.addEventListener("change", () => {
  update({ format: formatMenu.value as Format });
  showOutput(corrected, work.format);
});
button("undo").addEventListener("click", undo);
button("clear").addEventListener("click", () => {
  setCorrections(new Map());
  button("undo").focus();
});
onClickWhenSettled("copy", () => copyOutput(corrected, work.format));
onClickWhenSettled("download", () => downloadCorpus(corrected));
onClickWhenSettled("listen", () => speaker.toggle("all", corrected));
addEventListener("keydown", (event) => {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  if (key !== "z" || !(ctrlKey || metaKey) || shiftKey || target === textBox) return;
  event.preventDefault();
  undo();
});
// Tabs share one store, so each follows the others instead of overwriting their work.
addEventListener("storage", ({ key }) => {
  if (key !== STORAGE_KEY) return;
  work = loadWork();
  history = [];
  board.deselect();
  showSettings();
  predict();
});

formatMenu.append(...Object.entries(FORMAT_NAMES).map(([value, name]) => element("option", { value }, name)));
showSettings();
void lineup.start();
