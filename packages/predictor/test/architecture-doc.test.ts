import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { changesOf, scanUnits, viewOf } from "@yunlu/text";
import { expect, it } from "vitest";
import { loadModel } from "../src/models/load-model.ts";
import { OPEN_MODELS } from "../src/models/shipped-open.ts";
import { engineRequests, formatBreaks } from "../src/open.ts";
import { analyze, normalize, textsOf } from "../src/pipeline.ts";
import { DEFAULTS, resolveSettings } from "../src/settings.ts";
import { readInput } from "../src/stages/document.ts";
import { OptionalStages } from "../src/stages/optional.ts";

const PAGE = fileURLToPath(new URL("../../../docs/architecture.md", import.meta.url));
const SENTENCE = "**明天**會有25人[laughter]來開會。";

async function stageValues() {
  const settings = resolveSettings(DEFAULTS, { input: "markdown", pinyin: true });
  const stages = new OptionalStages(async () => ({ model: "open", shipped: { open: openPinyinModelUrl } }));
  await stages.load(settings);
  const pipeline = { settings, decider: await loadModel("open", OPEN_MODELS), ...stages.pick(settings) };

  const document = readInput(SENTENCE, pipeline);
  const draft = normalize(document, pipeline);
  const texts = textsOf(draft, document, pipeline);
  const { spoken, untagged, breaks, inSpoken, marked } = analyze(texts, pipeline);
  const changes = (map) =>
    changesOf(map)
      .map(({ start, end, text }) => `${start}-${end} → "${text}"`)
      .join(", ");
  const listed = (found) => found.map(({ offset, level }) => `#${level} at ${offset}`).join(", ");
  const units = scanUnits(untagged.folded, untagged.constraints);
  return [
    ["input", "", SENTENCE],
    ["readInput", "content", document.content.text],
    ["", "map", changes(document.content)],
    ["normalize", "draft", draft.text],
    ["", "map", changes(draft)],
    ["textsOf", "spoken", spoken.text],
    ["", "map", changes(spoken)],
    ["", "untagged", untagged.text],
    ["", "map", changes(untagged)],
    ["analyze", "units", units.map((unit) => `${untagged.folded[unit.start]}${unit.floor}-${unit.ceiling}`).join(" ")],
    ["", "model input", viewOf(untagged.folded, units).text],
    ["", "breaks", listed(breaks)],
    ["", "syllables", marked.syllables.map(({ pinyin }) => pinyin).join(" ")],
    ["mapBack", "spoken.breaks", listed(inSpoken.breaks)],
    ["", "breaks", listed(marked.breaks)],
    ["output", "baker", formatBreaks(marked).split("\n")[0]],
    ["", "minimax", engineRequests(marked, "minimax").join(" ")],
  ];
}

it("the page on architecture has the real value at each stage; `vitest -u` writes them", async () => {
  const rows = (await stageValues()).map(
    ([stage, name, value]) => stage.padEnd(11) + name.padEnd(15) + value.replaceAll("\n", "\\n"),
  );
  const page = readFileSync(PAGE, "utf8");
  const [block] = /(?<=```text\n)input [^]*?(?=\n```)/.exec(page);
  await expect(page.replace(block, () => rows.join("\n"))).toMatchFileSnapshot(PAGE);
});
