// A teacher's labels as the repository keeps them: gzipped lines of a sentence's hash, a space, and three hexadecimal
// digits for each gap. The text is not kept; a sentence finds its labels by its hash.
import { createHash } from "node:crypto";
import { InputError, type PerLevel } from "@yunlu/core";
import { gunzipSync, gzipSync, strFromU8, strToU8 } from "fflate";

/** After each spoken character, the chances of #1, #2 and #3 or higher. */
export type Chances = readonly PerLevel[];

const LINE = /^([\w-]{8}) ((?:[\da-f]{3})+)$/;
const TOP = 15;

const hashOf = (text: string): string => createHash("sha256").update(text).digest("base64url").slice(0, 8);

// chance = sin²(π/2 × digit/15), whose steps are finest near 0 and 1.
const digitOf = (chance: number): string =>
  Math.round((TOP * Math.asin(Math.sqrt(Math.min(chance, 1)))) / (Math.PI / 2)).toString(16);
const chanceOf = (digit: string): number =>
  Number((Math.sin((Math.PI / 2) * (parseInt(digit, 16) / TOP)) ** 2).toFixed(3));

export function packLabels(labels: Iterable<readonly [text: string, chances: Chances]>): Uint8Array {
  const lines = Array.from(labels, ([text, chances]) => `${hashOf(text)} ${chances.flat().map(digitOf).join("")}\n`);
  return gzipSync(strToU8(lines.sort().join("")), { level: 9, mtime: 0 });
}

function linesOf(bytes: Uint8Array, file: string): string[] {
  try {
    return strFromU8(gunzipSync(bytes)).split("\n").slice(0, -1);
  } catch (error) {
    throw new InputError(`cannot unpack the labels: ${(error as Error).message}`, { file });
  }
}

/** Returns a function that gives a sentence's chances, if the teacher labelled it. */
export function unpackLabels(bytes: Uint8Array, file: string): (text: string) => Chances | undefined {
  const digits = new Map(
    linesOf(bytes, file).map((line, index) => {
      const match = LINE.exec(line);
      if (!match) throw new InputError("expected a hash and three digits for each gap", { file, line: index + 1 });
      return [match[1]!, match[2]!];
    }),
  );
  return (text) =>
    digits
      .get(hashOf(text))
      ?.match(/.../g)!
      .map((gap) => [chanceOf(gap[0]!), chanceOf(gap[1]!), chanceOf(gap[2]!)]);
}
