import { stageDirections } from "./filters/stage-directions.ts";
import type { Reading } from "./source.ts";
import { type Filter, Speech } from "./speech.ts";
import type { DocumentFormat } from "./types.ts";

/** Makes a format of a function that reads a whole document, waiting wherever it needs more of it. */
export function formatOf(read: (speech: Speech) => Reading, filters: readonly Filter[] = []): DocumentFormat {
  return ({ skipStageDirections, onOmission } = {}) => {
    const speech = new Speech(skipStageDirections ? [...filters, stageDirections] : filters);
    const reading = (function* () {
      while ((yield* speech.source.peek()) === "\ufeff") speech.skip(1);
      yield* read(speech);
    })();
    return {
      push(piece) {
        speech.source.add(piece);
        reading.next();
        return speech.transcript.take(false);
      },
      end() {
        speech.source.end();
        reading.next();
        for (const omission of speech.omissions.list()) onOmission?.(omission);
        return speech.transcript.take(true);
      },
    };
  };
}
