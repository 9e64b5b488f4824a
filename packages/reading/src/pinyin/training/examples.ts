// Training examples in flat arrays: each is a choice among options, of which one or more are right.
import type { Features } from "../features.ts";

const TABLE_BITS = 22;

export class Examples {
  /** [feature] Its key. */
  readonly keys: number[] = [];
  /** [example + 1] Its first option. */
  readonly firstOptions: number[] = [0];
  /** [example] */
  readonly importances: number[] = [];
  /** [option + 1] Its first place in `features`. */
  readonly firstFeatures: number[] = [0];
  /** [option] The rules' score. */
  readonly priors: number[] = [];
  /** [option] */
  readonly isRight: boolean[] = [];
  features = new Int32Array(1 << 16);
  /** Open-addressed, by key: 1 + the feature. A Map of millions of numbers is several times slower. */
  private readonly table = new Int32Array(1 << TABLE_BITS);

  /** Takes the features out of the list. */
  addOption(features: Features, prior: number, isRight: boolean): void {
    let end = this.firstFeatures.at(-1)!;
    if (end + features.count > this.features.length) {
      const grown = new Int32Array(2 * this.features.length);
      grown.set(this.features);
      this.features = grown;
    }
    for (let index = 0; index < features.count; index++) this.features[end++] = this.featureOf(features.keys[index]!);
    features.count = 0;
    this.firstFeatures.push(end);
    this.priors.push(prior);
    this.isRight.push(isRight);
  }

  /** Ends the example whose options were just added. */
  close(importance: number): void {
    this.firstOptions.push(this.priors.length);
    this.importances.push(importance);
  }

  /** A choice between yes, which has the features, and no. */
  addQuestion(features: Features, prior: number, answer: boolean, importance: number): void {
    this.addOption(features, prior, answer);
    this.addOption(features, 0, !answer);
    this.close(importance);
  }

  private featureOf(key: number): number {
    const mask = this.table.length - 1;
    let slot = key & mask;
    while (this.table[slot] && this.keys[this.table[slot]! - 1] !== key) slot = (slot + 1) & mask;
    if (this.keys.length === mask) throw new Error("there are too many features for the table");
    return (this.table[slot] ||= this.keys.push(key)) - 1;
  }
}
