import { shippedModelUrl } from "@yunlu/model-neural/neural-url";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { describe, expect, it, vi } from "vitest";
import * as all from "../src/index.ts";
import { loadWith } from "../src/load.ts";
import * as open from "../src/open.ts";
import { collect, load, TOYS } from "./toys.ts";

describe("optional stages", () => {
  it.each([{ input: "verse" }, { spellOut: true }, { pinyin: true }])(
    "%o waits for prepare, but not in a stream",
    async (options) => {
      const predictor = await load("silent");
      expect(() => predictor.mark("好", options)).toThrow("await predictor.prepare(");
      await predictor.prepare(options);
      expect(predictor.mark("好", options).spoken.text).toBe("好");
      expect(predictor.mark("好")).not.toHaveProperty("spoken");
      const [chunk] = await collect((await load("silent")).stream(["好"], options));
      expect(chunk.spoken.text).toBe("好");
    },
  );

  it("are not imported for breaks alone", async () => {
    const imported = [];
    const modules = ["@yunlu/reading/numbers", "@yunlu/reading/pinyin", "../src/decide/word-guard.ts"];
    vi.resetModules();
    for (const name of modules) vi.doMock(name, (original) => (imported.push(name), original()));
    const { loadPredictor } = await import("../src/index.ts");
    const predictor = await loadPredictor({ model: { ...TOYS.scored, keepsWords: true } });
    predictor.chunks("共25人[laughter]");
    expect(imported).toEqual([]);
    await predictor.prepare({ spellOut: true });
    expect(imported).toEqual([modules[0]]);
    for (const name of modules) vi.doUnmock(name);
  });

  it.each([
    [{ input: "pdf" }, "input must be one of lines, prose"],
    [{ spellOut: "yes" }, 'spellOut must be true or false, not "yes"'],
    [{ readings: [] }, "readings must be an object"],
    [{ minLength: -1 }, "minLength must be a whole number"],
    [{ minLength: 9, maxLength: 8 }, "at most maxLength, which is 8"],
    [{ engine: "hal" }, "hal"],
    [{ onWarning: "log" }, "onWarning must be a function"],
    [{ pinyin: true, pinyinModel: "absent.model" }, "absent.model: cannot read the model"],
  ])("refuse %o", (options, message) => expect(load("silent", options)).rejects.toThrow(message));
});

describe("text that has marks", () => {
  it("gets one warning that names --marks, and none once they are read", async () => {
    const onWarning = vi.fn();
    const predictor = await load("silent", { onWarning });
    predictor.mark("排名#1，等等<#1.5#>好");
    predictor.mark("今天#1天气#4", { marks: true });
    expect(onWarning).not.toHaveBeenCalled();
    predictor.mark("今天#1天气#4");
    predictor.chunks("今天#1天气#4");
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining("--marks")]]);
  });

  it("gets it in a stream too", async () => {
    const onWarning = vi.fn();
    await collect((await load("silent", { onWarning })).stream([..."好。今天#1天气#2真好#4。谢谢#4。"]));
    expect(onWarning).toHaveBeenCalledOnce();
  });
});

describe("the readings", () => {
  const asked = async (model) => {
    const names = [];
    const shipped = (name) => () => (names.push(name), openPinyinModelUrl());
    const weights = {
      breaks: { neural: shippedModelUrl, open: shippedModelUrl },
      pinyin: { neural: shipped("neural"), open: shipped("open") },
    };
    await loadWith(weights, { model, pinyin: true });
    return names;
  };

  it("follow the name of the model", async () => {
    expect([await asked(undefined), await asked("open")]).toEqual([["neural"], ["open"]]);
  });

  it("are open for a model file that did not learn from Baker", async () => {
    const file = await all.readModel();
    const trainedOn = [{ name: "my corpus", role: "train", size: 1 }];
    expect(await asked(file)).toEqual(["neural"]);
    expect(await asked({ ...file, card: { ...file.card, trainedOn } })).toEqual(["open"]);
  });
});

it.each([
  [() => new URL("file:///app/weights/open.model"), /weights\/open.model: .*no such file.*copy .*open.model to this/],
  [() => new URL("data:text/html,<html>"), /if this code is bundled, copy/],
  [() => new URL("../weights/open.model", undefined), /no import.meta.url; copy .*open.model and pass .* option model/],
])("a bundle that lacks its weights says what to copy (%#)", (url, message) =>
  expect(loadWith({ breaks: { open: url }, pinyin: {} }, {})).rejects.toThrow(message),
);

describe("the open entry point", () => {
  it("exports what the main one does", () => expect(Object.keys(open).sort()).toEqual(Object.keys(all).sort()));

  it("has no restricted weights", async () => {
    await expect(open.loadPredictor({ model: "neural" })).rejects.toThrow("not for commercial use");
    await expect(open.readModel("neural")).rejects.toThrow("not for commercial use");
    const pinyin = { model: TOYS.silent, pinyin: true, pinyinModel: "neural" };
    await expect(open.loadPredictor(pinyin)).rejects.toThrow("not for commercial use");
  });
});
