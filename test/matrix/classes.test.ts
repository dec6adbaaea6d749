import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { jarModel, modelOfVersion, type JavaClass, type ListedModel } from "../../codegen/model/index.ts";
import { nmsRows } from "../../codegen/model/nms.ts";
import { buildSandbox } from "../../codegen/sandbox/build.ts";
import { SERVER_KINDS } from "../../codegen/sandbox/servers.ts";
import { difference, HELPERS } from "../sandbox/signatures.ts";

function withoutLateParts(model: ListedModel, table: string): ListedModel {
  const isEarly = ({ lateIn }: Pick<JavaClass, "lateIn">) => !lateIn?.includes(table);
  return {
    classNames: () => model.classNames(),
    find(name) {
      const found = model.find(name);
      if (found === undefined || !isEarly(found)) return undefined;
      return { ...found, methods: found.methods.filter(isEarly), fields: found.fields.filter(isEarly) };
    },
  };
}

describe.each(SERVER_KINDS)("the sandbox as $name", ({ name, table, isEarly, revision, isArclight }) => {
  test("has nothing in its API that the real one lacks", () => {
    const real = isEarly ? withoutLateParts(modelOfVersion(table), table) : modelOfVersion(table);
    const own = jarModel(buildSandbox(name).api);
    expect(own.classNames().length).toBeGreaterThan(1000);
    expect(difference(own, real).filter((signature) => !HELPERS.test(signature))).toEqual([]);
  });

  const rows = nmsRows().filter((row) => row.revision === revision);
  test.runIf(rows.length > 0)("has the internals that the adapters' table lists, and Arclight's difference", () => {
    const internals = jarModel(buildSandbox(name).visible.find((path) => basename(path) === "internals.jar")!);
    const unmet = rows.filter(({ owner, ownerKind, memberKind, name, descriptor, role }) => {
      const found = internals.find(owner);
      if (found === undefined || (found.kind === "interface") !== (ownerKind === "interface")) return true;
      const member = [...found.methods, ...found.fields].find((one) => one.name + one.descriptor === name + descriptor);
      return memberKind !== "-" && member?.flags.has("static") !== role.endsWith(".static");
    });
    expect(unmet.map(({ role }) => role)).toEqual(isArclight ? ["border.world"] : []);
  });
});
