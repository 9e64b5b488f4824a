import { conjunctionsOf, hashFeatures } from "./perceptron.ts";
import { countBetween, distanceBand, fillTraits, type Tokens, traitAtoms } from "./tokens.ts";
import { NONE, type ParseState } from "./transitions.ts";

// s is the stack and b the words to come; l and r are outermost dependents, and p the word before a subtree.
// The names with 0 describe the stretch from s0 to b0, those with 1 the stretch from s1 to s0.
const ATOMS = [
  ...traitAtoms("s0 s1 s2 b0 b1 b2 b3 s0l s0r s0l2 s0r2 s1l s1r b0l b0l2 s0p b0p"),
  ..."distance0 distance1 pauses0 pauses1 verbs0 ahead depth".split(" "),
];

// Model files depend on the order of this list.
const FEATURES = conjunctionsOf(
  `s0.w s0.t s0.w+s0.t s0.f s0.e s1.w s1.t s1.f s1.e b0.w b0.t b0.w+b0.t b0.f b0.e b1.w b1.t b1.e b2.w
   s0.w+b0.w s0.w+b0.t s0.t+b0.w s0.t+b0.t s0.e+b0.t s0.t+b0.e s0.t+b0.f s0.f+b0.t s0.e+b0.e
   s1.w+s0.w s1.w+s0.t s1.t+s0.w s1.t+s0.t s1.e+s0.t s1.t+s0.e s1.f+s0.t b0.t+b1.t b0.w+b1.t b0.t+b1.w
   s0.t+b0.t+b1.t s0.t+b0.t+b1.w s0.t+b0.w+b1.t s0.w+b0.t+b1.t s1.t+s0.t+b0.t s1.w+s0.t+b0.t s1.t+s0.w+b0.t s1.t+s0.t+b0.w
   s2.t+s1.t+s0.t s2.w+s1.t+s0.t b0.t+b1.t+b2.t b1.t+b2.t+b3.t s1.t+s0.t+b0.t+b1.t s0.t+b0.t+b1.t+b2.t
   s0l.w s0r.w s1r.w b0l.w s0l.w+s0.t s0r.w+s0.t+b0.t s0r.w+b0.t+b1.t b0l.w+b0.t s1.t+s0l.w
   s0.t+s0l.t+b0.t s0.t+s0r.t+b0.t s0.t+b0l.t+b0.t s1.t+s0.t+s0l.t s1.t+s0.t+s0r.t s1.t+s1r.t+s0.t s1.t+s1l.t+s0.t
   s0.t+s0l.t+s0l2.t s0.t+s0r.t+s0r2.t b0.t+b0l.t+b0l2.t s0l.t+s0r.t+b0l.t
   s0p.w+s0.t s0p.t+s0.t+b0.t b0p.w+b0.t b0p.t+s0.t+b0.t
   distance0+s0.t+b0.t distance0+s0.w distance0+b0.w distance1+s1.t+s0.t distance1+s1.w
   pauses0+s0.t+b0.t pauses0+b0l.t+s0l.t pauses0+s0.w pauses1+s1.t+s0.t pauses1+pauses0+b0.t verbs0+s0.t+b0.t
   ahead+s0.t+b0.t ahead+b0.w ahead+s0.w ahead+s1.t+s0.t ahead+pauses0+b0.t depth+s0.t+b0.t depth+ahead+pauses0`,
  ATOMS,
);

const atoms = new Int32Array(ATOMS.length);
const slots = new Int32Array(FEATURES.length);

const of = (table: Int32Array, word: number): number => (word < 0 || word >= table.length ? NONE : table[word]!);

/** The hashed features for choosing a move. The array is overwritten by the next call. */
export function moveFeatures(tokens: Tokens, state: ParseState): Int32Array {
  const { leftmost, rightmost, secondLeft, secondRight, first, next: b0 } = state;
  const [s0, s1] = [state.peek(0), state.peek(1)];
  // prettier-ignore
  let atom = fillTraits(atoms, tokens, [
    s0, s1, state.peek(2), b0, b0 + 1, b0 + 2, b0 + 3,
    of(leftmost, s0), of(rightmost, s0), of(secondLeft, s0), of(secondRight, s0), of(leftmost, s1), of(rightmost, s1),
    of(leftmost, b0), of(secondLeft, b0), of(first, s0) - 1, of(first, b0) - 1,
  ]);
  atoms[atom++] = distanceBand(b0 - s0);
  atoms[atom++] = s1 === NONE ? 0 : distanceBand(s0 - s1);
  atoms[atom++] = countBetween(tokens.pausesBefore, s0, b0);
  atoms[atom++] = countBetween(tokens.pausesBefore, s1, s0);
  atoms[atom++] = countBetween(tokens.verbsBefore, s0, b0);
  atoms[atom++] = tokens.ahead[Math.min(b0 + 1, tokens.length)]!;
  atoms[atom] = Math.min(state.stack.length, 4);
  hashFeatures(FEATURES, atoms, slots);
  return slots;
}
