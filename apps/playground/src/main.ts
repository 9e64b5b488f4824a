import type { Marked } from "@yunlu/predictor";
import { announce, byId, element, messageOf, showFault } from "./dom.ts";
import { KokoroPlayer } from "./kokoro/player.ts";
import { Lineup } from "./model/lineup.ts";
import { Speaker } from "./speech.ts";
import { Board, type Pane } from "./view/board.ts";
import { showControls, watchControls } from "./view/controls.ts";
import { copyOutput, downloadCorpus, showOutput } from "./view/output.ts";
import { provenance, summarise } from "./view/summary.ts";
import { type ByLine, correct, type Edits, followEdit, followLines } from "./work/corrections.ts";
import { correctLine, correctPassage, type Line, linesOf, type Passage } from "./work/lines.ts";
import { SAMPLES } from "./work/samples.ts";
import { loadWork, saveWork, type Settings, STORAGE_KEY, type Work } from "./work/storage.ts";

const NOT_SAVED = "This browser will not save the work, so a reload would lose it. Download the corpus to keep it.";

const textBox = byId<HTMLTextAreaElement>("text");
const button = (id: string): HTMLButtonElement => byId(id);

let work = loadWork();
/** The corrections before each change to them, since the text was last edited. */
let history: Edits[] = [];
/** Each model's own lines, the first's passages, and its lines with the corrections in them. */
let predicted: Pane[] = [];
let passages: Passage[] = [];
let corrected: Line[] = [];
/** The lines that the corrections were last made in, and the user's text that said them. */
let said: { source: string; lines: string[] } | undefined;
let running: Promise<void> | undefined;
let stale = false;

const speaker = new Speaker(showSpeech);
const kokoro = new KokoroPlayer(showSpeech);
const lineup = new Lineup(predict);
const board = new Board(speaker, {
  onBreak: (line, offset, level) => edit({ corrections: correct(work.corrections, line, offset, level) }),
  onReading: (line, offset, pinyin) => edit({ readings: correct(work.readings, line, offset, pinyin) }),
});

function update(change: Partial<Work>): void {
  work = { ...work, ...change };
  showFault("storage", saveWork(work) ? "" : NOT_SAVED);
}

function edit(change: Partial<Edits>): void {
  history.push({ corrections: work.corrections, readings: work.readings });
  update(change);
  draw();
}

function undo(): void {
  const edits = history.pop();
  if (!edits) return;
  update(edits);
  draw();
  announce("Undone.");
}

const isSaidAsWritten = (): boolean => work.input === "lines" && !work.spellOut && !work.pinyin && !work.engine;
const hasSpeech = (): boolean => corrected.some(({ breaks }) => breaks.length > 0);

function showSpeech(): void {
  if (speaker.source !== undefined) kokoro.stop();
  button("listen").disabled = !speaker.ready || !hasSpeech();
  button("listen").textContent = speaker.source === "all" ? "Stop" : "Listen";
  button("kokoro").disabled = !kokoro.isSpeaking && !hasSpeech();
  button("kokoro").textContent = kokoro.isSpeaking ? "Stop Kokoro" : "Speak with Kokoro";
  board.showSpeech();
}

function* results(): Generator<Marked> {
  for (const passage of passages) yield correctPassage(passage, work);
}

function draw(): void {
  const { corrections, readings } = work;
  const own = predicted[0]?.lines ?? [];
  corrected = own.map((line) => correctLine(line, work));
  const panes = predicted.map((pane, index) => (index === 0 ? { ...pane, lines: corrected } : pane));
  const scene = { panes, predicted: own, corrections, readings };
  board.draw(scene);
  byId("status").textContent = summarise(scene);
  showOutput(results(), work);
  showSpeech();
  button("copy").disabled = button("download").disabled = !hasSpeech();
  button("undo").disabled = history.length === 0;
  button("clear").disabled = corrections.size + readings.size === 0;
}

/** Moves the corrections to what is said now. A new setting rewrites lines in place; an edit changes one stretch. */
function follow(lines: string[]): void {
  const before = said;
  said = { source: work.text, lines };
  if (!before) return;
  const [from, to] = [before.lines.join("\n"), lines.join("\n")];
  if (from === to) return;
  const inPlace = before.source === work.text && before.lines.length === lines.length;
  const moved = <Value>(all: ByLine<Value>): ByLine<Value> =>
    inPlace ? followLines(all, before.lines, lines) : followEdit(all, from, to);
  update({ corrections: moved(work.corrections), readings: moved(work.readings) });
  history = [];
  board.deselect();
  speaker.stop();
}

/** Runs every model on the text, unless a newer text or setting overtakes it. */
async function runModels(): Promise<void> {
  await lineup.choose(work.model);
  const { models } = lineup;
  const { text, input, pauses, spellOut, pinyin, engine } = work;
  const texts = input === "lines" ? text.split("\n") : [text];
  const proceed = (done: number): boolean => {
    byId("status").textContent = done > 0 ? `Working: ${Math.floor(100 * done)}%` : "Working…";
    return !stale;
  };
  // An engine turns on what it needs, so a box that is not ticked says nothing.
  const options = {
    input,
    pauses,
    ...(spellOut && { spellOut }),
    ...(pinyin && { pinyin }),
    ...(engine && { engine }),
  };
  const outcomes = await Promise.allSettled(models.map((model) => model.mark(texts, options, proceed)));
  if (stale) return;
  showFault("text");
  const done = outcomes.flatMap((outcome, index) => {
    const model = models[index]!;
    if (outcome.status === "fulfilled") return [{ model, passages: outcome.value! }];
    showFault("text", `${model.name}: ${messageOf(outcome.reason)}`);
    return [];
  });
  passages = done[0]?.passages ?? [];
  predicted = done.map(({ model, passages: own }) => ({
    name: model.name,
    kind: model.kind,
    lines: own.flatMap(linesOf),
  }));
  if (predicted[0]) follow(predicted[0].lines.map((line) => line.text));
  byId("terms").replaceChildren(...models.map(({ name, card }) => element("p", {}, provenance(name, card))));
  draw();
  if (models.length > 0 && done.length === 0) byId("status").textContent = "";
}

function predict(): void {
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

/** Output must be of the text in the box, even straight after a long paste. */
function onClickWhenSettled(id: string, action: () => unknown): void {
  button(id).addEventListener("click", () => (running ? void running.then(action) : action()));
}

function changeSettings(change: Partial<Settings>): void {
  // A sample gives way to the new input's, but the user's own text never does.
  const swapsSample = change.input && work.text === SAMPLES[work.input].text;
  update({ ...change, ...(swapsSample && { text: SAMPLES[change.input!].text }) });
  if (swapsSample) [textBox.value, said] = [work.text, undefined];
  showControls(work);
  predict();
}

textBox.addEventListener("input", () => {
  update({ text: textBox.value });
  kokoro.stop();
  // Plain lines are said as they are written, so each keystroke can be followed without waiting for the model.
  if (isSaidAsWritten()) follow(work.text.split("\n"));
  predict();
});
button("undo").addEventListener("click", undo);
button("clear").addEventListener("click", () => {
  edit({ corrections: new Map(), readings: new Map() });
  button("undo").focus();
});
onClickWhenSettled("copy", () => copyOutput(results(), work));
onClickWhenSettled("download", () => downloadCorpus(corrected));
onClickWhenSettled("listen", () => speaker.toggle("all", corrected));
button("kokoro").addEventListener("click", () => {
  if (kokoro.isSpeaking) return kokoro.stop();
  speaker.stop();
  // Kokoro is given the pinyin on the page, with the user's corrections.
  if (!work.pinyin) changeSettings({ pinyin: true });
  void kokoro.start(Promise.resolve(running).then(() => [...results()]));
});
addEventListener("keydown", (event) => {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  const isTyping = target === textBox || (target as HTMLElement).closest("dialog");
  if (key !== "z" || !(ctrlKey || metaKey) || shiftKey || isTyping) return;
  event.preventDefault();
  undo();
});

function showWork(): void {
  said = isSaidAsWritten() ? { source: work.text, lines: work.text.split("\n") } : undefined;
  history = [];
  textBox.value = work.text;
  board.deselect();
  showControls(work);
  predict();
}

// Tabs share one store, so each follows the others instead of overwriting their work.
addEventListener("storage", ({ key }) => {
  if (key !== STORAGE_KEY) return;
  work = loadWork();
  showWork();
});

watchControls(changeSettings);
showWork();
