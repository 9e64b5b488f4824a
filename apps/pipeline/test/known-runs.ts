const UTTERANCES = 20;

/** Tallies whose precision, recall, F1 and accuracy are all `score`, in every utterance. */
export const runWith = (score: number) =>
  Array.from({ length: UTTERANCES }, () => ({ hits: score, predicted: 100, gold: 100, total: 200 }));

export const talliesWith = (score: number) => ({ junctures: runWith(score), characters: runWith(score) });
