import type { Level } from "@yunlu/core";
import { element } from "../dom.ts";
import { type Piece, unitsOf } from "./rows.ts";

export interface GapTraits {
  /** The user may change this gap. */
  editable: boolean;
  corrected: boolean;
  /** The other model has another level here. */
  differs: boolean;
}

const LEVEL_NAMES = ["no break", "#1 prosodic word", "#2 prosodic phrase", "#3 intonation phrase", "#4 sentence end"];
const UNITS = ["word", "phrase", "intonation"];
const DOUBTFUL = 0.7;

function describe({ text, level, probability }: Piece, { corrected, differs }: GapTraits): string {
  const confidence = probability !== undefined && `${Math.round(100 * probability)}% confident`;
  const facts = [LEVEL_NAMES[level], confidence, corrected && "corrected", differs && "differs from the other model"];
  return `After ${text.trim()}: ${facts.filter(Boolean).join(", ")}`;
}

function drawGap(piece: Piece, traits: GapTraits): HTMLElement {
  const { level, offset, probability } = piece;
  const label = describe(piece, traits);
  const gap = traits.editable
    ? element("button", { type: "button", tabindex: "-1", "aria-label": label })
    : element("span", level || traits.differs ? { role: "img", "aria-label": label } : {});
  gap.className = `gap level-${level}`;
  gap.title = label;
  gap.dataset.offset = String(offset);
  gap.dataset.level = String(level);
  gap.classList.toggle("corrected", traits.corrected);
  gap.classList.toggle("differs", traits.differs);
  gap.classList.toggle("doubtful", probability !== undefined && probability < DOUBTFUL);
  if (level) {
    const confidence = probability === undefined ? "" : `${Math.round(100 * probability)}%`;
    gap.append(element("b", {}, `#${level}`), element("small", {}, traits.corrected ? "yours" : confidence));
  }
  return gap;
}

/** Words inside prosodic phrases inside intonation phrases, with a gap after each piece. */
export function drawPhrases(pieces: readonly Piece[], traitsOf: (piece: Piece) => GapTraits): HTMLElement[] {
  const draw = (inside: readonly Piece[], level: number): HTMLElement[] => {
    if (level === 0) {
      return inside.flatMap((piece) => [
        element("span", { class: "text", lang: "zh" }, piece.text),
        drawGap(piece, traitsOf(piece)),
      ]);
    }
    return unitsOf(inside, level as Level).map((unit) => {
      const box = element("span", { class: UNITS[level - 1]! });
      for (const child of draw(unit, level - 1)) box.append(child);
      return box;
    });
  };
  return draw(pieces, UNITS.length);
}
