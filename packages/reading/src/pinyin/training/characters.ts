// Gathers each character's readings, and gives the forms of both scripts one symbol.
import { lettersOf, NEUTRAL, toneOf } from "../../readings/syllables.ts";
import { FIRST_HAN } from "../line.ts";
import { type Dictionary, FIRST_FORM, SLOT_COUNT, slotOf } from "../tables.ts";
import type { DictionarySources } from "./sources.ts";

const MOST_CANDIDATES = 16;
/** Dictionaries write the sandhi of these two into some words. */
const BEFORE_SANDHI: Readonly<Record<string, string>> = { 一: "yi1", 不: "bu4" };
/** The standard lists these as readings of 过, 边 and 上, but they are their usual tones, lost. */
const LOST_TONES = new Set(["guo5", "bian5", "shang5"]);

type CharacterTables = Pick<
  Dictionary,
  "syllables" | "slots" | "formSymbols" | "formMasks" | "formScripts" | "firstCandidates" | "candidates"
>;

export class Characters {
  /** By simplified character. */
  readonly symbols = new Map<string, number>();
  /** By symbol. */
  readonly candidates: string[][] = Array.from({ length: FIRST_HAN }, () => []);
  private readonly sources: DictionarySources;
  private readonly known: Map<string, readonly string[]>;
  private readonly standard: Map<string, readonly string[]>;
  /** The readings that each form has been seen with. */
  private readonly attested = new Map<string, Set<string>>();

  constructor(sources: DictionarySources) {
    this.sources = sources;
    this.known = new Map(sources.characters);
    this.standard = new Map(sources.standard);
    // The first candidate is the commonest reading, so 发 must get its own before 髮 brings it fa4.
    const corrected = sources.corrections.filter(({ items }) => items.includes("~"));
    for (const { head, reading } of corrected) if (this.fold(head) === head) this.attest(head, reading);
    for (const [character, [reading]] of sources.commonest) this.attest(character, reading!);
    for (const { head, reading } of corrected) this.attest(head, reading);
    for (const [character, readings] of sources.standard)
      for (const reading of readings) this.attest(character, reading);
  }

  fold(character: string): string {
    return this.sources.simplified.get(character) ?? character;
  }

  /** Undefined for a character of which no reading is known. */
  symbolOf(character: string): number | undefined {
    if (!this.attested.has(character) && this.known.has(character))
      this.attest(character, this.known.get(character)![0]!);
    return this.attested.has(character) ? this.symbols.get(this.fold(character)) : undefined;
  }

  /**
   * Notes that the character can be read so, and returns the candidate. A neutral tone that the standard does not list
   * for it counts as the full tone that was lost.
   */
  attest(character: string, reading: string): number {
    const folded = this.fold(character);
    if (!this.symbols.has(folded)) this.symbols.set(folded, this.candidates.push([]) - 1);
    const candidates = this.candidates[this.symbols.get(folded)!]!;
    let syllable = BEFORE_SANDHI[character] ?? reading;
    const listed = (this.standard.get(folded) ?? []).filter((standard) => !LOST_TONES.has(standard));
    if (toneOf(syllable) === NEUTRAL && !listed.includes(syllable) && !candidates.includes(syllable)) {
      const others = [...candidates, ...listed, ...(this.known.get(character) ?? [])];
      syllable = others.find((other) => lettersOf(other) === lettersOf(reading) && other !== reading) ?? syllable;
    }
    if (!candidates.includes(syllable) && candidates.length < MOST_CANDIDATES) candidates.push(syllable);
    if (!this.attested.has(character)) this.attested.set(character, new Set());
    this.attested.get(character)!.add(syllable);
    return Math.max(candidates.indexOf(syllable), 0);
  }

  /** Where several forms share a simplified one, each keeps its own readings: 髮 is never fa1. */
  private readingsOf(form: string, isShared: boolean): Set<string> {
    const folded = this.fold(form);
    const own = this.attested.get(form) ?? new Set();
    if (form === folded) return own;
    if (this.sources.corrections.some(({ head, items }) => head === form && items.includes("~"))) return own;
    const inherited = this.attested.get(folded) ?? new Set<string>();
    const kept = [...inherited].filter((reading) => !isShared || this.known.get(form)?.includes(reading));
    return new Set([...own, ...(kept.length > 0 ? kept : inherited)]);
  }

  compile(): CharacterTables {
    const { simplified } = this.sources;
    const formCounts = new Map<string, number>();
    for (const folded of simplified.values()) {
      this.symbolOf(folded);
      formCounts.set(folded, (formCounts.get(folded) ?? 0) + 1);
    }
    const forms = [...new Set([...this.attested.keys(), ...simplified.keys()])].filter(
      (form) => slotOf(form.codePointAt(0)!) >= 0 && this.symbols.has(this.fold(form)),
    );
    const syllables = [...new Set([...this.candidates.flat(), ...[...this.known.values()].map(([first]) => first!)])];
    if (syllables.length >= FIRST_FORM)
      throw new Error(`${syllables.length} syllables are too many for the syllable table`);
    const ids = new Map(syllables.map((syllable, id) => [syllable, id]));

    const slots = new Uint16Array(SLOT_COUNT);
    for (const [character, [first]] of this.known) slots[slotOf(character.codePointAt(0)!)] = ids.get(first!)! + 1;
    forms.forEach((form, index) => (slots[slotOf(form.codePointAt(0)!)] = FIRST_FORM + index));
    const formSymbols = Uint16Array.from(forms, (form) => this.symbols.get(this.fold(form))!);
    const formMasks = Uint16Array.from(forms, (form, index) => {
      const readings = this.readingsOf(form, (formCounts.get(this.fold(form)) ?? 0) > 1);
      const candidates = this.candidates[formSymbols[index]!]!;
      return candidates.reduce((mask, reading, bit) => mask | (Number(readings.has(reading)) << bit), 0) || 1;
    });
    let total = 0;
    return {
      syllables,
      slots,
      formSymbols,
      formMasks,
      formScripts: Uint8Array.from(forms, (form) => Number(simplified.has(form) && !this.standard.has(form))),
      firstCandidates: Uint16Array.from([0, ...this.candidates.map(({ length }) => (total += length))]),
      candidates: Uint16Array.from(this.candidates.flat(), (syllable) => ids.get(syllable)!),
    };
  }
}
