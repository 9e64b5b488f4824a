import type { Decision, StoredNetwork } from "./payload.ts";

const KINDS = ["punctuated", "unpunctuated"] as const;

const count = (value: number): string => value.toLocaleString("en-US");

function describeDecision(name: string, { slopes, shifts, thresholds }: Decision): string[] {
  return thresholds.map(
    (threshold, index) =>
      `  ${name.padEnd(13)} #${index + 1}  ${slopes[index]!.toFixed(3)}  ${shifts[index]!.toFixed(3).padStart(6)}  ${threshold.toFixed(2)}`,
  );
}

export function describeNetwork({ architecture, vocabulary: { lists }, decisions }: StoredNetwork): string {
  const { embedding, width, layers, linears, size } = architecture;
  return [
    `${layers} bidirectional LSTM layers of ${width}, over an input of 2 × ${embedding}`,
    `Weights: ${count(linears[0]!.at)} in embeddings, ${count(size - linears[0]!.at)} in matrices`,
    `Vocabulary: ${count(lists.characters.length)} characters, ${count(lists.pairs.length)} pairs, ${count(lists.words.length)} words, ${lists.tags.length} tags`,
    `Commonest characters: ${lists.characters.slice(0, 20).join(" ")}`,
    "Calibration (text, level, slope and shift of the log-odds, threshold):",
    ...(decisions ? KINDS.flatMap((kind) => describeDecision(kind, decisions[kind])) : []),
  ].join("\n");
}
