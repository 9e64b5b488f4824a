import { InputError, type ModelKind, packJson, unpackJson } from "@yunlu/core";
import { defineWordModel } from "@yunlu/lexical";
import { type } from "arktype";
import { prepareTrainingSet } from "./features/examples.ts";
import { readerSchema } from "./features/reader.ts";
import { describePayload, type Payload, restorePayload } from "./payload.ts";
import { learnVariants } from "./predictor.ts";
import { RuleLearner } from "./rules/learner.ts";
import { describeRuleList, ruleDecider, type RuleList, ruleListSchema } from "./rules/rule.ts";
import { listTemplates } from "./rules/template-sets.ts";

export interface TrblParameters {
  templates: string | string[];
  maxTemplates: number;
  minGain: number;
  missCost: number;
}

const payloadSchema = type({ reader: readerSchema, plain: ruleListSchema, "accented?": ruleListSchema });

/** The parser, templates and rules in the payload of a trbl model. */
export function openTrbl(payload: Uint8Array): Payload<RuleList> {
  return unpackJson(payload, payloadSchema);
}

export const trbl: ModelKind<TrblParameters> = defineWordModel({
  name: "trbl",
  summary: "prosodic phrases by transformational rules on syntax (Chen et al. 2001)",
  parameters: type({
    templates: type("string | string[]")
      .describe('templates such as "if Pos2 = ? and Lllc > N then boundary", or the sets "printed" and "constrained"')
      .default("printed"),
    maxTemplates: type("number.integer >= 0")
      .describe("a whole number of templates up to which the search adds its own, or 0 for no search")
      .default(30),
    minGain: type("number >= 1").describe("the least gain, 1 or more, for which a rule is kept").default(5),
    missCost: type("0.1 <= number <= 10")
      .describe("the cost, from 0.1 to 10, of a missed boundary against a false one")
      .default(1.5),
  }),
  async fit(data, { templates, maxTemplates, minGain, missCost }) {
    const given = listTemplates(templates);
    if (given.length === 0 && maxTemplates === 0)
      throw new InputError("trbl has no templates, and the template search is off");
    const { reader, examples, accents: available, sources } = await prepareTrainingSet(data);
    const learner = new RuleLearner(examples);
    const chosen = learner.search(given, { maxTemplates, accents: available, progress: data.progress });
    const variants = learnVariants(available, (accents) => learner.learn(chosen, { minGain, missCost, accents }));
    return { payload: packJson({ reader, ...variants }), sources };
  },
  restore: (payload, _, options) => restorePayload(openTrbl(payload), ({ rules }) => ruleDecider(rules), options),
  describe: (payload, { missCost }) => describePayload(openTrbl(payload), (list) => describeRuleList(list, missCost)),
});
