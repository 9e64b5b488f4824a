import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";

const LONGEST_FORMULA = 200;

/** TeX's commands and their signs. Any other command says its name. */
const SIGNS = new Map(
  `times:× cdot:× div:÷ pm:± le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ approx:≈ sim:~ infty:∞ sqrt:√ sum:∑ int:∫ to:→ rightarrow:→
  ldots:… cdots:… dots:… circ:° angle:∠ triangle:△ in:∈ pi:π alpha:α beta:β gamma:γ delta:δ Delta:Δ theta:θ lambda:λ mu:μ
  sigma:σ omega:ω left: right: text: mathrm: mathbf: mathbb: boxed: displaystyle: quad: qquad:`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

const grouped = (term: string): string => (/^[\w.\\]+$/.test(term) ? term : `(${term})`);

/** A formula as one would type it without TeX. */
function plain(tex: string): string {
  return tex
    .replace(
      /\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
      (_, top: string, bottom: string) => `${grouped(top)}/${grouped(bottom)}`,
    )
    .replace(/\^\{?\\circ\}?/g, "°")
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) => SIGNS.get(name) ?? `${name} `)
    .replace(/\}\{|\\[,;! \\]/g, " ")
    .replace(/[\\{}]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The offset of the sign that closes the formula ahead, or 0. */
function* formulaEnd(source: Source, start: string, closer: string): Reading<number> {
  // Prices have dollar signs too, so between single ones there may be nothing Chinese but in \text{…}.
  const stop = closer === "$" ? /[$\n\r\u2e80-\uffff]/ : /[$\\\n\r。]/;
  for (let end = closer.length; (end = yield* source.find(stop, end, LONGEST_FORMULA)) < LONGEST_FORMULA; end++) {
    if (yield* source.has(closer, end)) return end;
    const character = yield* source.peek(end);
    const inText = /\p{L}/u.test(character) && /\\text\{[^}]*$/.test(source.slice(0, end));
    if (!(inText || /[$\\]/.test(character)) || (yield* source.has(start, end))) break;
  }
  return 0;
}

/** Says the answer that a reasoning model puts in `\boxed{…}`, outside any formula. */
function* readBoxed(speech: Speech): Reading<boolean> {
  if (!(yield* speech.source.has("\\boxed{"))) return false;
  const tex = yield* speech.source.through(/[}\n\r。]/, LONGEST_FORMULA);
  if (!/^[^{]*\{[^{]*\}$/.test(tex)) return false;
  speech.say(tex.length, plain(tex));
  return true;
}

/** Says the formula ahead, if there is one on this line: `$…$`, `$$…$$`, `\(…\)` or `\[…\]`. No mark can enter it. */
export function* readFormula(speech: Speech): Reading<boolean> {
  const { source } = speech;
  const start = (yield* source.peek()) + (yield* source.peek(1));
  const closer = { $$: "$$", "\\(": "\\)", "\\[": "\\]" }[start] ?? (start[0] === "$" ? "$" : "");
  if (!closer) return yield* readBoxed(speech);
  const end = yield* formulaEnd(source, start, closer);
  if (end === 0) return false;
  const tex = source.slice(closer.length, end);
  if (closer === "$" && (tex !== tex.trim() || /\d/.test(yield* source.peek(end + 1)))) return false;
  // \[1\] and \(见下\) are escaped brackets.
  if (closer === "\\]" ? !/[=\\^]/.test(tex) : closer === "\\)" && !/[a-z\d]/i.test(tex)) return false;
  speech.say(end + closer.length, plain(tex));
  return true;
}
