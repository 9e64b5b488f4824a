// Scores a shipped break model as `yunlu predict` runs it, for its card.
import { decodeModel, type MarkedText } from "@yunlu/core";
import { type Tier, TIERS } from "@yunlu/evaluation";
import { neural } from "@yunlu/model-neural";
import { loadPredictor } from "@yunlu/predictor";
import { calibrationErrors } from "../neural/calibration-error.ts";
import { agreementWithSilences, readSilences } from "../neural/silences.ts";
import { keptWhole } from "../neural/unseen-words.ts";
import { headlineOf, PAUSE_METHOD, readHeadlines, saveHeadline } from "../shared/headlines.ts";
import { type Marker, measure } from "../shared/measure.ts";
import { PAUSE_MEASURES } from "../shared/pause-scores.ts";
import { readSplit } from "../shared/prepared.ts";
import { WORDING } from "./breaks-wording.ts";
import { bytesAt, type Card, fixed, grouped, table } from "./card.ts";

type Name = keyof typeof WORDING;

function pausesTable(name: Name): string {
  const all = readHeadlines();
  const row = (title: string, scores: readonly number[]): string[] => [title, ...scores.map((each) => each.toFixed(1))];
  return table(
    ["", ...PAUSE_MEASURES],
    [
      row("**This model**", all[name]!.pauses),
      row("With numbers spelled out", all[name]!.spelledOut),
      row("Its teacher", all[WORDING[name].teacher]!.pauses),
    ],
  );
}

function bakerTable(mark: Marker, errors: readonly number[]): string {
  const [dev, test] = [
    measure(mark, readSplit("prosody", "dev"), 1).row,
    measure(mark, readSplit("prosody", "test"), 1).row,
  ];
  const row = (name: string, cell: (tier: Tier) => string): string[] => [name, ...TIERS.map(cell)];
  return table(
    ["", ...TIERS],
    [
      row("**Test F1, with punctuation**", (tier) => `**${fixed(test.scores[tier].f1)}**`),
      row("95% bootstrap interval", (tier) => `${fixed(test.f1[tier].low)} to ${fixed(test.f1[tier].high)}`),
      row("Precision / recall", (tier) => `${fixed(test.scores[tier].precision)} / ${fixed(test.scores[tier].recall)}`),
      row("Counting the utterance end", (tier) => fixed(test.withEnds[tier].f1)),
      row("**Test F1, punctuation removed**", (tier) => `**${fixed(test.unpunctuated[tier])}**`),
      row("Dev F1, with punctuation", (tier) => fixed(dev.scores[tier].f1)),
      row("Dev F1, punctuation removed", (tier) => fixed(dev.unpunctuated[tier])),
      ["Expected calibration error on test, in points (10 bins)", ...errors.map(fixed)],
    ],
  );
}

function teachersTable(): string {
  const all = readHeadlines();
  return table(
    ["BERT fine-tuned on", "Baker test F1", "Punctuation removed", PAUSE_MEASURES.join(" / "), "MB", "Characters/s"],
    Object.entries({ "bert-open": "Open labels", "bert-baker": "Baker" }).map(([key, title]) => {
      const { f1, unpunctuated, pauses, bytes, charactersPerSecond } = all[key]!;
      const scores = [f1.map(fixed), unpunctuated.map(fixed), pauses.map((each) => each.toFixed(1))];
      return [
        title,
        ...scores.map((each) => each.join(" / ")),
        (bytes / 1e6).toFixed(0),
        grouped(charactersPerSecond!),
      ];
    }),
  );
}

export async function breaksCard(name: Name, url: URL): Promise<Card> {
  const { path, purpose, terms, limits } = WORDING[name];
  const bytes = bytesAt(url);
  const file = decodeModel(bytes);
  const predictor = await loadPredictor({ model: file, spellOut: true });
  const mark = (text: string): MarkedText => predictor.mark(text, { spellOut: false });
  const [test, recordings, kept] = [readSplit("prosody", "test"), readSilences(), keptWhole(mark, "test")];
  await saveHeadline(name, { ...headlineOf(predictor, test), bytes: bytes.length });
  return {
    url,
    path,
    purpose: `${purpose} It marks prosodic words (#1), prosodic phrases (#2) and
intonation phrases (#3) in Mandarin text for speech synthesis. [docs/neural.md](../../docs/neural.md) describes the
network and its training.`,
    terms: `${terms}

In the table, "encoder" is the network that training started from, and "teacher" is the BERT that labelled the "text".
Dev served to fit the probabilities and thresholds.`,
    scores: `## Pauses in long clauses

${pausesTable(name)}

In percent. ${PAUSE_METHOD}

## Scores on Baker

Through \`@yunlu/predictor\`. Levels are cumulative (PW is #1 and up, PPH #2 and up, IPH #3 and up), over the gaps after
spoken characters, without each utterance's last gap.

${bakerTable(mark, calibrationErrors(await neural.load(file), test))}

## The teachers, as a ceiling

${teachersTable()}

Both went through the same rules as the small models, but without calibration, and those rules were tuned for the small
models. So a teacher can score lower at #3 and on added pauses. Their speed is for one core, with 8-bit matrices.

## Other tests

- **Silences of real speakers**: breaks of #2 and up agree at F1 ${agreementWithSilences(mark, recordings).toFixed(1)} with the silences that forced alignment found in
  ${grouped(recordings.length)} AISHELL-3 recordings, whose sentences are not among the labelled ones. The test is noisy: two recordings of
  one sentence agree at 39.2.
- **New words**: ${kept.name.whole} of ${kept.name.of} made-up names and ${kept.word.whole} of ${kept.word.of} new words have no break inside and one at an edge, in the
  model-written sentences that \`data/words/unseen.txt\` keeps for reporting. No training file has them.`,
    limits: [...limits, "It knows simplified script. `@yunlu/predictor` converts traditional script first."],
    insides: await neural.inspect(file),
  };
}
