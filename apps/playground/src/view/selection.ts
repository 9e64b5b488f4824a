import type { Level } from "@yunlu/core";
import { byId } from "../dom.ts";
import { gapAfterKey, levelFor } from "./keys.ts";

interface Place {
  line: number;
  offset: number;
}

const GAP = "button.gap";

const gapOf = ({ target }: Event): HTMLElement | null => (target as HTMLElement).closest(GAP);

function placeOf(gap: HTMLElement): Place {
  return { line: Number(gap.closest<HTMLElement>(".row")!.dataset.line), offset: Number(gap.dataset.offset) };
}

/** The gap that clicks, keys and the level buttons act on. All the gaps together are one stop for the Tab key. */
export class GapSelection {
  readonly #root: HTMLElement;
  readonly #buttons = [...byId("levels").querySelectorAll("button")];
  #gap: HTMLElement | null = null;

  /** `onSet` gets `undefined` for a gap that is handed back to the model. */
  constructor(root: HTMLElement, onSet: (place: Place, level: Level | 0 | undefined) => void) {
    this.#root = root;
    const set = (level: number | "reset"): void => {
      if (this.#gap) onSet(placeOf(this.#gap), level === "reset" ? undefined : (level as Level | 0));
    };
    root.addEventListener("focusin", (event) => this.#select(gapOf(event) ?? this.#gap));
    root.addEventListener("click", (event) => {
      const gap = gapOf(event);
      if (!gap) return;
      // Safari does not focus a button that is clicked.
      gap.focus();
      this.#select(gap);
      set((Number(gap.dataset.level) + 1) % 5);
    });
    root.addEventListener("keydown", (event) => {
      const gap = gapOf(event);
      if (!gap || event.ctrlKey || event.metaKey || event.altKey) return;
      const level = levelFor(event);
      const next = gapAfterKey(event.key, [...root.querySelectorAll<HTMLElement>(GAP)], gap);
      if (level !== undefined) set(level);
      else if (next) next.focus();
      else return;
      event.preventDefault();
    });
    for (const button of this.#buttons) {
      button.addEventListener("click", () => set(button.value === "reset" ? "reset" : Number(button.value)));
    }
  }

  clear(): void {
    this.#select(null);
  }

  focusFirst(): void {
    this.#root.querySelector<HTMLElement>(GAP)?.focus();
  }

  /** Runs `redraw`, which replaces every gap, and gives the selection and the focus to the gap in the same place. */
  keepThrough(redraw: () => void): void {
    const place = this.#gap && placeOf(this.#gap);
    const focused = this.#gap === document.activeElement;
    redraw();
    this.#select(
      place && this.#root.querySelector(`[data-line="${place.line}"] ${GAP}[data-offset="${place.offset}"]`),
    );
    if (focused) this.#gap?.focus({ preventScroll: true });
  }

  #select(gap: HTMLElement | null): void {
    this.#gap?.classList.remove("selected");
    this.#gap = gap;
    gap?.classList.add("selected");
    const stop = gap ?? this.#root.querySelector(GAP);
    const previous = this.#root.querySelector(`${GAP}[tabindex="0"]`);
    if (previous !== stop) previous?.setAttribute("tabindex", "-1");
    stop?.setAttribute("tabindex", "0");
    for (const button of this.#buttons) {
      button.disabled = !gap;
      if (button.value !== "reset") button.setAttribute("aria-pressed", String(button.value === gap?.dataset.level));
    }
  }
}
