import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { TargetConfiguration } from "nx/src/devkit-exports.js";
import { codeInputs } from "./code-inputs.ts";

type Targets = Record<string, TargetConfiguration>;

interface Listing {
  families: Record<string, { entry: string; models: string[]; data?: string[]; after?: string[] }>;
  papers: Record<string, string[]>;
}

/** Files under artifacts/ that a step reads, and the target that writes them. */
interface Need {
  target: string;
  files: string[];
}

interface Step {
  /** A file of src/steps, and its argument. */
  run: string;
  /** Modules that the step imports by name. */
  code?: string[];
  needs: Need[];
  writes: string[];
  inputs?: TargetConfiguration["inputs"];
}

const SOURCE = "apps/pipeline/src";
const RUN = `node --conditions=@yunlu/source --import tsx ${SOURCE}/main.ts`;

const settings = (...names: string[]): Need => ({
  target: "configure",
  files: ["seed", ...names].map((name) => `fingerprints/${name}.json`),
});
const prepared = (data: string): Need => ({ target: `prepare-${data}`, files: [`prepared/${data}/*`] });
// A change to the test split alone must not retrain anything.
const withoutTest = (data: string): Need =>
  data === "text"
    ? prepared(data)
    : { target: `prepare-${data}`, files: ["info", "train", "dev"].map((part) => `prepared/${data}/${part}.json`) };
const calibration = (family: string): Need => ({
  target: `calibrate-${family}`,
  files: [`calibration/${family}.json`],
});

function uncached(command: string, dependsOn: string[] = []): TargetConfiguration {
  // Nx restores cached files to artifacts/, so no other folder may be in use under it.
  return { command, dependsOn, options: { env: { YUNLU_ARTIFACTS: "artifacts" } } };
}

function cached(root: string, { run, code = [], needs, writes, inputs = [] }: Step): TargetConfiguration {
  const entries = ["main.ts", `steps/${run.split(" ")[0]}.ts`, ...code].map((file) => `${SOURCE}/${file}`);
  const read = needs.flatMap(({ files }) => files.map((file) => ({ dependentTasksOutputFiles: `**/${file}` })));
  return {
    ...uncached(`${RUN} ${run}`, [...new Set(needs.map(({ target }) => target))]),
    cache: true,
    inputs: [...codeInputs(root, entries), ...read, ...inputs],
    outputs: writes.map((path) => `{workspaceRoot}/artifacts/${path}`),
  };
}

function stepsOf({ families, papers }: Listing): Record<string, Step> {
  const models = (family: string): Need => ({
    target: `train-${family}`,
    files: families[family]!.models.map((model) => `models/${model}.model`),
  });
  const steps: Record<string, Step> = {
    // Nx hashes neither ignored files nor those outside the workspace, so a command hashes the config and the corpora.
    configure: { run: "configure", needs: [], writes: ["fingerprints"], inputs: [{ runtime: `${RUN} fingerprint` }] },
  };
  for (const data of ["prosody", "treebank", "text"]) {
    const needs = [settings(data), ...(data === "prosody" ? [] : [prepared("prosody")])];
    steps[`prepare-${data}`] = { run: `prepare-${data}`, needs, writes: [`prepared/${data}`] };
  }
  for (const [family, { entry, data = [], after = [] }] of Object.entries(families)) {
    const needs = [...["prosody", ...data].map(withoutTest), ...after.map(models)];
    steps[`calibrate-${family}`] = {
      run: `calibrate ${family}`,
      code: [entry],
      needs: [settings(`grid-${family}`), ...needs],
      writes: calibration(family).files,
    };
    steps[`train-${family}`] = {
      run: `train ${family}`,
      code: [entry],
      needs: [settings(), calibration(family), ...needs],
      writes: models(family).files,
    };
  }
  for (const [paper, own] of Object.entries(papers)) {
    const data = ["prosody", ...own.flatMap((family) => families[family]!.data ?? [])];
    steps[`study-${paper}`] = {
      run: `study ${paper}`,
      code: [`papers/${paper}/study.ts`],
      needs: [settings(), ...data.map(prepared), ...own.map(calibration), ...own.map(models)],
      writes: [`studies/${paper}.json`],
      inputs: [`{workspaceRoot}/data/papers/${paper}.json`],
    };
  }
  steps.leaderboard = {
    run: "leaderboard",
    needs: [settings(), prepared("prosody"), ...Object.keys(families).map(models)],
    writes: ["leaderboard.json"],
    inputs: ["{workspaceRoot}/packages/model-neural/weights/*.model"],
  };
  const studies = Object.keys(papers).map((paper) => ({ target: `study-${paper}`, files: [`studies/${paper}.json`] }));
  steps.report = {
    run: "report",
    needs: [{ target: "leaderboard", files: ["leaderboard.json"] }, ...studies],
    writes: ["report"],
    inputs: ["{workspaceRoot}/data/{published,scores}.json"],
  };
  return steps;
}

/** The targets of apps/pipeline, from the families and papers that its families.json lists. */
export function pipelineTargets(root: string): Targets {
  const listing = JSON.parse(readFileSync(join(root, "apps/pipeline/families.json"), "utf8")) as Listing;
  const steps = stepsOf(listing);
  const all = (stage: string): TargetConfiguration => ({
    executor: "nx:noop",
    cache: true,
    inputs: [],
    outputs: [],
    dependsOn: Object.keys(steps).filter((name) => name.startsWith(`${stage}-`)),
  });
  const script = (file: string): string => RUN.replace("main.ts", file);
  return {
    ...Object.fromEntries(Object.entries(steps).map(([name, step]) => [name, cached(root, step)])),
    prepare: all("prepare"),
    calibrate: all("calibrate"),
    train: all("train"),
    fetch: uncached(`${RUN} fetch`),
    docs: uncached(`${RUN} docs`, ["report"]),
    demo: uncached(`${RUN} demo`, ["report"]),
    floors: uncached(`${RUN} floors`, ["leaderboard"]),
    "set-floors": uncached(`${RUN} set-floors`, ["leaderboard"]),
    pretrain: uncached(script("neural/pretrain.ts"), []),
    "teach-open": uncached(`${RUN} teach open`),
    "teach-baker": uncached(`${RUN} teach baker`, ["prepare-prosody", "prepare-text"]),
    "score-teachers": uncached(`${RUN} score-teacher open && ${RUN} score-teacher baker`, ["prepare-prosody"]),
    "ship-open": uncached(`${RUN} ship open`),
    cards: uncached(`${RUN} cards`, ["prepare-prosody"]),
    ship: uncached(`${RUN} ship neural`, ["prepare-prosody", "prepare-text"]),
    "ship-pinyin": uncached(script("pinyin/ship.ts")),
    "pinyin-cards": { executor: "nx:noop", dependsOn: ["cards"] },
  };
}
