import type { Level } from "@yunlu/core";

/** The level that a key sets; "reset" hands the gap back to the model. */
export function levelFor({ key, code }: KeyboardEvent): Level | 0 | "reset" | undefined {
  if (key === "Backspace" || key === "Delete") return "reset";
  // An input method or a layout may give the digit keys other characters.
  const digit = /^[0-4]$/.test(key) ? key : /^Digit([0-4])$/.exec(code)?.[1];
  return digit === undefined ? undefined : (Number(digit) as Level | 0);
}

/** The nearest gap on the next line of the screen, above (-1) or below (1). */
function across(gaps: readonly HTMLElement[], index: number, step: 1 | -1): HTMLElement | undefined {
  const from = gaps[index]!.getBoundingClientRect();
  let nearest: { gap: HTMLElement; top: number; distance: number } | undefined;
  for (let at = index + step; gaps[at]; at += step) {
    const { top, left } = gaps[at]!.getBoundingClientRect();
    if (Math.abs(top - from.top) < from.height / 2) continue;
    if (nearest && Math.abs(top - nearest.top) >= from.height / 2) break;
    const distance = Math.abs(left - from.left);
    if (!nearest || distance < nearest.distance) nearest = { gap: gaps[at]!, top, distance };
  }
  return nearest?.gap;
}

/** Where a key moves the selection from `gap`; undefined if it is no key for moving. */
export function gapAfterKey(key: string, gaps: readonly HTMLElement[], gap: HTMLElement): HTMLElement | undefined {
  const index = gaps.indexOf(gap);
  const inRow = (): HTMLElement[] => gaps.filter((other) => other.closest(".row") === gap.closest(".row"));
  switch (key) {
    case "ArrowLeft":
      return gaps[index - 1] ?? gap;
    case "ArrowRight":
      return gaps[index + 1] ?? gap;
    case "ArrowUp":
      return across(gaps, index, -1) ?? gap;
    case "ArrowDown":
      return across(gaps, index, 1) ?? gap;
    case "Home":
      return inRow()[0];
    case "End":
      return inRow().at(-1);
    default:
      return undefined;
  }
}
