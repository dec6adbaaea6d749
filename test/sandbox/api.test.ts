import { beforeAll, expect, test } from "vitest";
import { jarModel, modelOfVersion, type JavaClass, type ListedModel } from "../../codegen/model/index.ts";
import { buildSandbox } from "../../codegen/sandbox/build.ts";
import { difference, HELPERS } from "./signatures.ts";

const table = modelOfVersion("spigot-1.20.1");
let generated: ListedModel;

beforeAll(() => {
  generated = jarModel(buildSandbox("1.20.1").api);
});

test("the sandbox's API has nothing that the real one lacks, but for its own helpers", () => {
  expect(difference(generated, table).filter((signature) => !HELPERS.test(signature))).toEqual([]);
});

test("the sandbox's API has all of the real one, but for constants that it has no object for", () => {
  const withoutObjectConstants = (javaClass: JavaClass) => ({
    ...javaClass,
    fields: javaClass.fields.filter(({ flags, constant }) => !flags.has("static") || flags.has("enum") || constant),
  });
  expect(table.classNames().length).toBeGreaterThan(1000);
  expect(difference(table, generated, withoutObjectConstants)).toEqual([]);
});
