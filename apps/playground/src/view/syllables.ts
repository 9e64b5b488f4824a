import { isSyllable, withToneMark } from "@yunlu/reading/readings";
import { byId, element, messageOf, showFault } from "../dom.ts";
import type { Line } from "../work/lines.ts";
import { hanAt, type LineReadings, parseReading } from "../work/readings.ts";
import { gapAfterKey } from "./keys.ts";
import type { Piece } from "./rows.ts";

const SYLLABLE = "button.syllable";

/** Returns a function that draws a piece's text with its pinyin above it. Without `own`, no reading can be changed. */
export function rubyDrawer({ text, syllables = [] }: Line, own?: LineReadings): (piece: Piece) => (Node | string)[] {
  const byStart = new Map(syllables.map((syllable) => [syllable.start, syllable]));
  return (piece) => {
    const drawn: (Node | string)[] = [];
    const end = piece.start + piece.text.length;
    let done = piece.start;
    for (let at = piece.start; at < end; at++) {
      const character = byStart.has(at) && hanAt(text, at);
      if (!character) continue;
      const { pinyin, citation } = byStart.get(at)!;
      const offset = at + character.length;
      const known = isSyllable(pinyin);
      const shown = known ? withToneMark(pinyin) : "?";
      const note = own?.has(offset) ? ", yours" : pinyin === citation ? "" : `, changed from ${withToneMark(citation)}`;
      const title = `${character}: ${shown}${note}`;
      const reading = own
        ? element("button", { type: "button", tabindex: "-1", "aria-label": title, title }, shown)
        : element("span", { title }, shown);
      reading.className = "syllable";
      reading.lang = "zh-Latn-pinyin";
      reading.classList.toggle("corrected", own?.has(offset) === true);
      reading.classList.toggle("sandhi", pinyin !== citation);
      Object.assign(reading.dataset, { offset, character, pinyin: known ? pinyin : "" });
      drawn.push(text.slice(done, at), element("ruby", {}, character, element("rt", {}, reading)));
      done = offset;
    }
    return [...drawn, text.slice(done, end)];
  };
}

interface Place {
  line: number;
  offset: number;
  character: string;
}

const syllableOf = ({ target }: Event): HTMLElement | null => (target as HTMLElement).closest(SYLLABLE);

function placeOf(syllable: HTMLElement): Place {
  const { offset, character = "" } = syllable.dataset;
  return { line: Number(syllable.closest<HTMLElement>(".row")!.dataset.line), offset: Number(offset), character };
}

/** Asks for a new reading when a syllable is pressed. All the syllables together are one stop for the Tab key. */
export class ReadingEditor {
  readonly #root: HTMLElement;
  readonly #dialog = byId<HTMLDialogElement>("reading-dialog");
  #place: Place | undefined;

  /** `onSet` gets `undefined` for a reading that is handed back to the model. */
  constructor(root: HTMLElement, onSet: (place: Place, pinyin: string | undefined) => void) {
    this.#root = root;
    const typed = byId<HTMLInputElement>("reading");
    const set = (pinyin: string | undefined): void => {
      this.#dialog.close();
      onSet(this.#place!, pinyin);
      this.#stop()?.focus();
    };
    root.addEventListener("focusin", (event) => this.#select(syllableOf(event)));
    root.addEventListener("click", (event) => {
      const syllable = syllableOf(event);
      if (!syllable) return;
      this.#select(syllable);
      byId("reading-character").textContent = this.#place!.character;
      byId<HTMLButtonElement>("reading-reset").disabled = !syllable.classList.contains("corrected");
      typed.value = syllable.dataset.pinyin!;
      showFault("reading");
      this.#dialog.showModal();
      typed.select();
    });
    root.addEventListener("keydown", (event) => {
      const syllable = syllableOf(event);
      if (!syllable || event.ctrlKey || event.metaKey || event.altKey) return;
      const next = gapAfterKey(event.key, [...root.querySelectorAll<HTMLElement>(SYLLABLE)], syllable);
      if (next) next.focus();
      else if (event.key === "Backspace" || event.key === "Delete") set(undefined);
      else return;
      event.preventDefault();
    });
    byId("reading-form").addEventListener("submit", (event) => {
      event.preventDefault();
      try {
        set(parseReading(typed.value, this.#place!.character));
      } catch (error) {
        showFault("reading", messageOf(error));
      }
    });
    byId("reading-reset").addEventListener("click", () => set(undefined));
    byId("reading-cancel").addEventListener("click", () => this.#dialog.close());
  }

  /** Forgets the selected syllable, whose place means nothing in another text. */
  clear(): void {
    this.#dialog.close();
    this.#place = undefined;
  }

  /** Runs `redraw`, which replaces every syllable, and gives the Tab stop and the focus to the one in the same place. */
  keepThrough(redraw: () => void): void {
    const focused = document.activeElement?.matches(SYLLABLE);
    redraw();
    const stop = this.#stop();
    stop?.setAttribute("tabindex", "0");
    if (focused) stop?.focus({ preventScroll: true });
  }

  #stop(): HTMLElement | null {
    const place = this.#place;
    const same = place && `[data-line="${place.line}"] ${SYLLABLE}[data-offset="${place.offset}"]`;
    return this.#root.querySelector(same ?? SYLLABLE) ?? this.#root.querySelector(SYLLABLE);
  }

  #select(syllable: HTMLElement | null): void {
    if (!syllable) return;
    this.#place = placeOf(syllable);
    this.#root.querySelector(`${SYLLABLE}[tabindex="0"]`)?.setAttribute("tabindex", "-1");
    syllable.setAttribute("tabindex", "0");
  }
}
