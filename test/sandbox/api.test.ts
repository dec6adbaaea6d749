import { beforeAll, expect, test } from "vitest";
import { jarModel, modelOfVersion, type JavaClass, type ListedModel } from "../../codegen/model/index.ts";
import { buildSandbox } from "../../codegen/sandbox/build.ts";

/** The flags that decide whether a call links and what may be overridden. */
const LINKING_FLAGS = ["static", "abstract", "final", "protected", "enum"];
/** The sandbox's own classes, and the placeholder for a package-private class that the API names. */
const HELPERS = /dev\/charmingrealm\/sandbox\/|\/(EventProperties|LoadOrder|PluginClassLoader|SectionPathData)\b/;

const table = modelOfVersion("spigot-1.20.1");
let generated: ListedModel;

beforeAll(() => {
  generated = jarModel(buildSandbox("1.20.1").api);
});

function signatures({ name, kind, superclass, interfaces, methods, fields }: JavaClass): string[] {
  const supertypes = [superclass, ...interfaces].map((type) => (type?.kind === "class" ? type.name : "-"));
  const members = [...methods, ...fields].map((member) => {
    // The sandbox's enums have no constant with a body of its own, so none of their methods is abstract.
    const flags = LINKING_FLAGS.filter((flag) => member.flags.has(flag) && (kind !== "enum" || flag !== "abstract"));
    return `${name}.${member.name} ${member.descriptor} ${flags.join(" ")}`;
  });
  return [`${kind} ${name} ${supertypes.join(" ")}`, ...members];
}

function difference(left: ListedModel, right: ListedModel, only = (javaClass: JavaClass) => javaClass): string[] {
  return left.classNames().flatMap((name) => {
    const [own, other] = [left.find(name), right.find(name)];
    const known = new Set(other === undefined ? [] : signatures(other));
    return own === undefined ? [] : signatures(only(own)).filter((signature) => !known.has(signature));
  });
}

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
