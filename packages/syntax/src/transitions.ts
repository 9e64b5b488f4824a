import { type Heads, ROOT } from "./tree.ts";

const SHIFT = 0;
/** The top of the stack depends on the next word. */
const LEFT = 1;
/** The top of the stack depends on the word under it. */
const RIGHT = 2;
export const MOVES = 3;

export const NONE = -1;

/** A parse in progress in the arc-hybrid system. The word left on the stack at the end is the root. */
export class ParseState {
  readonly heads: Heads;
  readonly stack: number[] = [];
  /** The first word not yet shifted. */
  next = 0;
  /** Each word's outermost dependents so far, and the ones before those. */
  readonly leftmost: Int32Array;
  readonly rightmost: Int32Array;
  readonly secondLeft: Int32Array;
  readonly secondRight: Int32Array;
  /** The first word of each word's subtree so far. */
  readonly first: Int32Array;

  constructor(length: number) {
    const empty = (): Int32Array => new Int32Array(length).fill(NONE);
    this.heads = new Int32Array(length).fill(ROOT);
    this.leftmost = empty();
    this.rightmost = empty();
    this.secondLeft = empty();
    this.secondRight = empty();
    this.first = empty().map((_, word) => word);
  }

  get finished(): boolean {
    return this.next === this.heads.length && this.stack.length <= 1;
  }

  /** The word `depth` places under the top of the stack. */
  peek(depth: number): number {
    return depth < this.stack.length ? this.stack[this.stack.length - 1 - depth]! : NONE;
  }

  allows(move: number): boolean {
    if (move === RIGHT) return this.stack.length > 1;
    return this.next < this.heads.length && (move === SHIFT || this.stack.length > 0);
  }

  apply(move: number): void {
    if (move === SHIFT) {
      this.stack.push(this.next++);
      return;
    }
    const word = this.stack.pop()!;
    const head = move === LEFT ? this.next : this.peek(0);
    const [outer, second] = move === LEFT ? [this.leftmost, this.secondLeft] : [this.rightmost, this.secondRight];
    this.heads[word] = head;
    second[head] = outer[head]!;
    outer[head] = word;
    if (move === LEFT) this.first[head] = this.first[word]!;
  }

  /** The dynamic oracle (Goldberg and Nivre's): how many arcs of a projective tree a move puts out of reach. */
  cost(move: number, gold: Heads): number {
    const { next, stack } = this;
    const [top, under] = [this.peek(0), this.peek(1)];
    if (move === SHIFT) {
      const lostHead = gold[next] === ROOT ? stack.length > 0 : gold[next] !== top && stack.includes(gold[next]!);
      return Number(lostHead) + stack.filter((word) => gold[word] === next).length;
    }
    const wanted = gold[top]!;
    const reachable = wanted === under || wanted >= next;
    let lost = Number(reachable && wanted !== (move === LEFT ? next : under));
    for (let word = next; word < gold.length; word++) if (gold[word] === top) lost++;
    return lost;
  }
}
