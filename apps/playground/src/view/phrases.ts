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

const LEVEL_NAMES = ["no break", "prosodic word", "prosodic phrase", "intonation phrase", "sentence end"];
const UNITS = ["word", "phrase", "intonation"];
const DOUBTFUL = 0.7;

/** What stands under a break's level. */
function caption({ probability }: Piece, { corrected }: GapTraits): string {
  if (corrected) return "yours";
  return probability === undefined ? "" : `${Math.round(100 * probability)}%`;
}

// The name repeats the visible words, so that voice control finds the button by them.
function describe(piece: Piece, traits: GapTraits): string {
  const { text, level } = piece;
  const visible = `${level ? `#${level}` : ""} ${caption(piece, traits)}`.trim();
  const facts = [visible, LEVEL_NAMES[level], traits.differs && "differs from the other model"];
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
  if (level) gap.append(element("b", {}, `#${level}`), " ", element("small", {}, caption(piece, traits)));
  return gap;
}

/** Words inside prosodic phrases inside intonation phrases, with a gap after each piece. */
export function drawPhrases(
  pieces: readonly Piece[],
  traitsOf: (piece: Piece) => GapTraits,
  drawText: (piece: Piece) => (Node | string)[],
): HTMLElement[] {
  const draw = (inside: readonly Piece[], level: number): HTMLElement[] => {
    if (level === 0) {
      return inside.flatMap((piece) => [
        element("span", { class: "text", lang: "zh" }, ...drawText(piece)),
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
