import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "yunlu-install-"));
const manifestOf = (path) => JSON.parse(readFileSync(join(root, path, "package.json"), "utf8"));
const packages = readdirSync(join(root, "packages")).filter((name) => !manifestOf(`packages/${name}`).private);
const tarballOf = (name) => join(folder, `${name}-${manifestOf(".").version}.tgz`);
// A user's shell has none of the settings that pnpm, Nx and npx hand to scripts.
const KEPT = /^npm_config_(registry|cache|cafile|userconfig|nodedir|.*proxy)$/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => KEPT.test(name) || !/^(npm_|pnpm_|NX_|YUNLU_|FORCE_COLOR|NODE_(PATH|OPTIONS))/i.test(name),
  ),
);
afterAll(() => rmSync(folder, { recursive: true }));

function run(cwd, command, ...rest) {
  const { status, stdout, stderr } = spawnSync(command, rest, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${rest.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function projectWith(name, ...specifiers) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private":true,"type":"module"}');
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers);
  return project;
}

const examplesOf = (readme) =>
  Array.from(readFileSync(join(root, readme), "utf8").matchAll(/```js\n(.*?)```/gs), ([, code]) => code);

/** Runs a README's example, and checks that its imports have types. */
function runExample(project, readme, index = 0) {
  const example = examplesOf(readme)[index];
  writeFileSync(join(project, "example.js"), example);
  const imports = example.match(/^import \{[^}]*\} from "(@yunlu\/|yunlu)[^"]*";/gm);
  const names = imports.flatMap((line) => /\{(.*)\}/s.exec(line)[1].match(/\w+/g));
  const notAny = names.map((name) => `const typed_${name}: 0 extends 1 & typeof ${name} ? never : true = true;`);
  writeFileSync(join(project, "types.ts"), [...imports, ...notAny].join("\n"));
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
  run(project, join(root, "node_modules/.bin/tsc"), ...options, "--skipLibCheck", "types.ts");
  return run(project, "node", "example.js");
}

describe("the yunlu package", () => {
  function expectWorking(project) {
    const yunlu = (...rest) => run(project, join(project, "node_modules/.bin/yunlu"), ...rest);
    expect(yunlu("--version")).toContain(manifestOf(".").version);
    expect(yunlu("predict", "--text", "今天天氣真好，我們去公園。")).toMatch(/^今天#\d.*好#3，我們.*園#4。\n$/);
    const promised = examplesOf("README.md")[1].match(/(?<=; \/\/ ).*\n/g);
    expect(runExample(project, "README.md", 1).trimEnd()).toBe(promised.join("").trimEnd());
    return yunlu;
  }

  /** The weights that an application's bundler would copy: those that its code names by URL. */
  function weightsBundledWith(project, entry) {
    const { outputFiles } = buildSync({
      stdin: { contents: `export * from "${entry}";`, resolveDir: project },
      bundle: true,
      format: "esm",
      platform: "browser",
      external: ["node:*"],
      write: false,
    });
    const names = [...outputFiles[0].text.matchAll(/new URL\("[^"]*?([\w-]+)\.model"/g)].map(([, name]) => name);
    return [...new Set(names)].sort();
  }

  function expectOpenEntry(project) {
    expect(weightsBundledWith(project, "yunlu")).toEqual(expect.arrayContaining(["neural", "pinyin"]));
    expect(weightsBundledWith(project, "yunlu/open")).toEqual(["open", "open-pinyin"]);
    for (const name of ["neural", "pinyin"]) rmSync(join(project, `node_modules/yunlu/dist/weights/${name}.model`));
    const program = `import { formatBreaks, loadPredictor } from "yunlu/open";
      console.log(formatBreaks((await loadPredictor({ pinyin: true })).predict("你好。"), "pinyin"));`;
    expect(run(project, "node", "--input-type=module", "-e", program)).toBe("ni2 hao3 #4\n");
  }

  /** esbuild copies no weights, so a bundle must say what to copy, and work once that is done. */
  function expectBundles(project) {
    const contents = `import { loadPredictor } from "yunlu/open";
      const [model, pinyinModel] = process.argv.slice(2);
      loadPredictor({ model, pinyinModel, pinyin: true }).then(
        (predictor) => console.log(predictor.mark("好").syllables[0].pinyin),
        (error) => console.log(error.message),
      );`;
    const weights = ["open", "open-pinyin"].map((name) => `node_modules/yunlu/dist/weights/${name}.model`);
    for (const [format, outfile] of [
      ["esm", "out/app.mjs"],
      ["cjs", "out/app.cjs"],
    ]) {
      const options = { bundle: true, platform: "node", logLevel: "error", absWorkingDir: project };
      buildSync({ stdin: { contents, resolveDir: project }, format, outfile, ...options });
      expect(run(project, "node", outfile)).toMatch(/copy node_modules\/yunlu\/dist\/weights\/open/);
      expect(run(project, "node", outfile, weights[0])).toContain(`copy ${weights[1]}`);
      expect(run(project, "node", outfile, ...weights)).toBe("hao3\n");
    }
  }

  test("from a tarball", () => {
    run(root, "npm", "pack", "--pack-destination", folder);
    expect(run(root, join(root, "node_modules/.bin/publint"), "--strict", tarballOf("yunlu"))).toContain("All good");
    const project = projectWith("from-tarball", tarballOf("yunlu"));
    const yunlu = expectWorking(project);
    const corpus = join(folder, "small.txt");
    writeFileSync(corpus, readFileSync(join(root, "data/starter/sentences.txt"), "utf8").split("\n", 200).join("\n"));
    for (const family of ["trbl", "neural"]) {
      yunlu("train", family, corpus, "-o", "mine.model");
      expect(yunlu("predict", "--model", "mine.model", "--text", "你好。")).toMatch(/好#4。/);
    }
    expect(run(project, "node", "-p", 'require("yunlu/numbers").spellOut("2个")')).toBe("两个\n");
    expectBundles(project);
    expectOpenEntry(project);
  });

  test("speaks once kokoro-js is added, and until then says how to add it", ({ skip }) => {
    const project = projectWith("with-kokoro", tarballOf("yunlu"));
    writeFileSync(join(project, "answer.md"), "**你好**。\n");
    const speak = () =>
      spawnSync(join(project, "node_modules/.bin/yunlu"), ["speak", "answer.md", "-o", "answer.wav"], {
        cwd: project,
        env,
        encoding: "utf8",
      });
    const [, command] = /^yunlu: [^\n]*: (npm install [^\n]*kokoro-js)\n$/.exec(speak().stderr);
    run(project, ...command.split(" "), "--no-audit", "--no-fund", "--prefer-offline");
    const { status, stderr } = speak();
    if (stderr.includes("cannot download")) process.stderr.write(`Skipping the test of yunlu speak: ${stderr}`);
    skip(stderr.includes("cannot download"));
    expect(status, stderr).toBe(0);
    expect(readFileSync(join(project, "answer.wav")).length).toBeGreaterThan(36_000);
    expect(runExample(project, "docs/kokoro.md")).toContain("→");
    runExample(project, "README.md");
    expect(readFileSync(join(project, "weather.wav")).length).toBeGreaterThan(36_000);
  });

  test("from git", () => {
    expectWorking(projectWith("from-git", `git+${pathToFileURL(root).href}`));
  });
});

describe("single packages", () => {
  const needs = (name) => [
    name,
    ...Object.keys(manifestOf(`packages/${name}`).dependencies ?? {})
      .filter((dependency) => dependency.startsWith("@yunlu/"))
      .flatMap((dependency) => needs(dependency.split("/")[1])),
  ];

  beforeAll(() => {
    for (const name of packages) run(join(root, "packages", name), "pnpm", "pack", "--pack-destination", folder);
  });

  test.each(packages)("%s installs with only its dependencies, and runs its README's example", (name) => {
    const tarballs = [...new Set(needs(name))].map((needed) => tarballOf(`yunlu-${needed}`));
    expect(run(root, join(root, "node_modules/.bin/publint"), "--strict", tarballs[0])).toContain("All good");
    expect(runExample(projectWith(name, ...tarballs), `packages/${name}/README.md`)).not.toBe("");
  });
});
