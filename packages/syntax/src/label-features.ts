import { conjunctionsOf, hashFeatures } from "./perceptron.ts";
import { countBetween, distanceBand, fillTraits, type Tokens, traitAtoms } from "./tokens.ts";
import { type Heads, ROOT, spansOf } from "./tree.ts";

// d is the dependent, h its head and g the head's head; l and r are the first and last word of a subtree,
// and p and n the words before and after the dependent's.
const ATOMS = [...traitAtoms("d h g dl dr p n hl hr"), ..."side distance pauses size".split(" ")];

// Model files depend on the order of this list.
const FEATURES = conjunctionsOf(
  `side+d.w side+d.t side+d.e side+d.f side+h.w side+h.t side+h.e side+d.t+h.t side+d.w+h.t side+d.t+h.w
   side+size+dl.w side+size+dr.w side+dl.t+d.t+dr.t side+p.w side+n.w side+d.t+n.t side+p.t+d.t side+d.t+h.t+g.t
   side+distance+d.t side+distance+h.t side+pauses+d.t+size side+hl.t+h.t side+hr.t+h.t`,
  ATOMS,
);

/** For each word, the hashed features for naming the arc to its head; undefined for a root. */
export function labelFeatures(tokens: Tokens, heads: Heads): (Int32Array | undefined)[] {
  const { first, last, size } = spansOf(heads);
  const atoms = new Int32Array(ATOMS.length);
  return Array.from(heads, (head, word) => {
    if (head === ROOT) return undefined;
    const [from, to] = [first[word]!, last[word]!];
    let atom = fillTraits(atoms, tokens, [
      word,
      head,
      heads[head]!,
      from,
      to,
      from - 1,
      to + 1,
      first[head]!,
      last[head]!,
    ]);
    atoms[atom++] = Number(word < head);
    atoms[atom++] = distanceBand(Math.abs(word - head));
    atoms[atom++] = countBetween(tokens.pausesBefore, Math.min(word, head), Math.max(word, head));
    atoms[atom] = Math.min(size[word]!, 3);
    const slots = new Int32Array(FEATURES.length);
    hashFeatures(FEATURES, atoms, slots);
    return slots;
  });
}
