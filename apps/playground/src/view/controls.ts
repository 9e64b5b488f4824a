import { needsPinyin } from "@yunlu/output";
import { ENGINES, type Format } from "@yunlu/predictor";
import { byId, element } from "../dom.ts";
import { SAMPLES } from "../work/samples.ts";
import type { Settings, Shipped } from "../work/storage.ts";

const FORMAT_NAMES: Record<Format, string> = {
  baker: "Baker",
  json: "JSON",
  speech: "Speech",
  ssml: "SSML",
  pinyin: "Pinyin",
  kokoro: "Kokoro v1.0",
  "kokoro-zh": "Kokoro v1.1-zh",
  wetts: "WeTTS",
  paddlespeech: "PaddleSpeech",
  aishell3: "AISHELL-3",
};

const TERMS: Record<Shipped, string> = {
  neural: "neural is the more accurate, but learnt its breaks and pinyin from Baker: not for commercial use.",
  open: "open learnt only from data that allows commercial use. Its weights are CC BY-SA 4.0.",
};

const box = (id: string): HTMLInputElement => byId(id);
const menu = (id: string): HTMLSelectElement => byId(id);

function fill(id: string, entries: readonly (readonly [value: string, name: string])[]): void {
  menu(id).append(...entries.map(([value, name]) => element("option", { value }, name)));
}

/** Fills the menus, and reports each change of a setting together with those that it implies. */
export function watchControls(onChange: (change: Partial<Settings>) => void): void {
  fill("format", Object.entries(FORMAT_NAMES));
  fill(
    "input",
    Object.entries(SAMPLES).map(([value, { name }]) => [value, name]),
  );
  fill(
    "engine",
    ENGINES.toSorted().map((name) => [name, name]),
  );
  for (const id of ["model", "input", "engine"])
    menu(id).addEventListener("change", () => onChange({ [id]: menu(id).value }));
  box("pauses").addEventListener("input", () => onChange({ pauses: box("pauses").valueAsNumber }));
  box("spell-out").addEventListener("change", () => onChange({ spellOut: box("spell-out").checked }));
  menu("format").addEventListener("change", () => {
    const format = menu("format").value as Format;
    onChange({ format, ...(needsPinyin(format) && { pinyin: true }) });
  });
  box("pinyin").addEventListener("change", () => {
    const pinyin = box("pinyin").checked;
    onChange({ pinyin, ...(!pinyin && needsPinyin(menu("format").value) && { format: "baker" }) });
  });
}

export function showControls({ model, input, pauses, spellOut, pinyin, format, engine }: Settings): void {
  for (const [id, value] of Object.entries({ model, input, format, engine })) menu(id).value = value;
  box("pauses").value = String(pauses);
  box("pinyin").checked = pinyin;
  // Digits have no pinyin until they are spelled out.
  box("spell-out").checked = spellOut || pinyin;
  box("spell-out").disabled = pinyin;
  menu("format").disabled = engine !== "";
  byId("model-terms").textContent = TERMS[model];
  byId("pinyin-help").hidden = !pinyin;
}
