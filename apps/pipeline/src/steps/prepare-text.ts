import { type DataSource, progressTo, type Sentence } from "@yunlu/core";
import { readCorpus, writeFileAtomic } from "@yunlu/corpus";
import { loadSegmenter, type Segmented } from "@yunlu/lexical";
import { loadConfig } from "../config/config.ts";
import { type Located, locateCorpora } from "../config/locate-corpora.ts";
import { writeJsonArtifact } from "../shared/artifacts.ts";
import { inArtifacts } from "../shared/paths.ts";
import { passageLine, readInfo, readSplit, type TextInfo } from "../shared/prepared.ts";
import { containsAnyOf } from "../prepare/held-out.ts";

/** A corpus whose files are read one at a time. */
type Source = Pick<Located, "name" | "terms"> & { parts: (() => Sentence[])[] };

function sourcesOfText(): Source[] {
  const { text } = locateCorpora(loadConfig());
  if (text.length > 0)
    return text.map((corpus) => ({ ...corpus, parts: corpus.files.map((file) => () => readCorpus(file, corpus)) }));
  console.error("No punctuated text found: using the text of the training utterances.");
  return [{ ...readInfo("prosody"), parts: [() => readSplit("prosody", "train").map(({ text }) => ({ text }))] }];
}

/** Segments the unlabelled text once, without the passages that would show a model the dev or test sentences. */
export default async function prepareText(): Promise<void> {
  const segmenter = await loadSegmenter();
  const progress = progressTo(process.stderr);
  const heldOut = [...readSplit("prosody", "dev"), ...readSplit("prosody", "test")];
  const leaks = containsAnyOf(heldOut.map(({ text }) => text));
  const info: TextInfo = { text: [], tagged: [] };
  const taggedLines: string[] = [];

  async function* lines(): AsyncGenerator<string> {
    for (const { name, terms, parts } of sourcesOfText()) {
      const source = (role: string, size: number): DataSource => ({ name, role, size, ...(terms && { terms }) });
      const taggedBefore = taggedLines.length;
      let [read, kept] = [0, 0];
      for (const [part, readPart] of parts.entries()) {
        const passages = readPart();
        read += passages.length;
        for (const [index, passage] of passages.entries()) {
          progress(`segmenting ${name}, file ${part + 1} of ${parts.length}`, index + 1, passages.length);
          if (leaks(passage.text)) continue;
          kept++;
          if (passage.words) taggedLines.push(passageLine(passage as Segmented));
          yield passageLine({ text: passage.text, words: segmenter.segment(passage.text) });
        }
      }
      info.text.push(source("text", kept));
      if (taggedLines.length > taggedBefore) info.tagged.push(source("tagged text", taggedLines.length - taggedBefore));
      console.error(`Prepared ${name}: ${kept} passages, without ${read - kept} that hold a dev or test sentence.`);
    }
  }
  await writeFileAtomic(inArtifacts("prepared/text/text.jsonl"), lines());
  await writeFileAtomic(inArtifacts("prepared/text/tagged.jsonl"), taggedLines.join(""));
  await writeJsonArtifact("prepared/text/info.json", info);
}
