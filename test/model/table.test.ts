import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { modelOfVersion } from "../../codegen/model/index.ts";
import { nmsTablePath } from "../../codegen/model/nms.ts";
import { tablePath } from "../../codegen/model/table-file.ts";
import { mergeTables } from "../../codegen/model/table-merge.ts";
import { ALL_TABLES } from "../../codegen/model/tables.ts";
import { packageRoot } from "../../codegen/paths.ts";

const reference = join(packageRoot(), "..", "shared", "reference", "api");
const isSkipped = !existsSync(reference) && process.env.REALM_REQUIRE_ALL !== "1";
if (isSkipped) console.warn(`Not comparing codegen/api with its source tables: ${reference} is missing.`);

const lines = (path: string) => (existsSync(path) ? readFileSync(path, "utf8").trimEnd().split("\n") : []);

describe.skipIf(isSkipped)("against the source tables", () => {
  test("the committed table is current", () => {
    const isCurrent = readFileSync(tablePath(), "utf8").replaceAll("\r\n", "\n") === mergeTables(reference);
    expect(isCurrent, "run `npm run api-table`").toBe(true);
  });

  test("so is the table of internals", () => {
    const committed = lines(nmsTablePath()).map((line) => line.trimEnd());
    expect(committed, "run `npm run api-table`").toEqual(lines(join(reference, "..", "nms.tsv")));
  });

  test.each(ALL_TABLES)("%s comes back with its members, their order and its late ones", (table) => {
    const model = modelOfVersion(table);
    const members = model.classNames().flatMap((name) => [...model.find(name)!.methods, ...model.find(name)!.fields]);
    const key = ({ owner, name, descriptor }) => [owner, name, descriptor].join("\t");
    const source = lines(join(reference, `${table}.tsv`)).map((line) => line.split("\t"));

    expect(model.classNames()).toEqual(source.filter(([kind]) => kind === "C").map(([, name]) => name));
    expect(members.map(key)).toEqual(source.filter(([kind]) => kind !== "C").map((row) => row.slice(1, 4).join("\t")));
    const late = members.filter((member) => member.lateIn?.includes(table));
    expect(late.map(key).sort()).toEqual(lines(join(reference, "late", `${table}.tsv`)).sort());
  });
});

test("an unknown table is refused with the choices", () => {
  expect(() => modelOfVersion("spigot-1.8")).toThrow(/no API table "spigot-1.8".*spigot-1.16.5/);
});
