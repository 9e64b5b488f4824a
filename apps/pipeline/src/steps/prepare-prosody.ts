import { loadConfig } from "../config/config.ts";
import { locateCorpora } from "../config/locate-corpora.ts";
import { readSplits, writeSplits } from "../prepare/splits.ts";

export default async function prepareProsody(): Promise<void> {
  const config = loadConfig();
  const { prosody } = locateCorpora(config);
  console.error(
    prosody.starter
      ? "Using the starter corpus: YUNLU_DATA is not set and pipeline:fetch has downloaded nothing."
      : `Using ${prosody.name} from ${prosody.files.join(", ")}.`,
  );
  const splits = readSplits(prosody, config, ({ breaks }) =>
    breaks.length === 0 ? "the utterance has no breaks, and a prosody corpus needs them" : undefined,
  );
  await writeSplits("prosody", prosody, splits);
}
