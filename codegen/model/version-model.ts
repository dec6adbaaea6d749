import { buildClass } from "./class-record.ts";
import type { JavaClass, ListedModel } from "./java-class.ts";
import { type Row, tableFile, versionsOf } from "./table-file.ts";
import { ALL_TABLES, checkTable, tablesOnServer } from "./tables.ts";

const models = new Map<string, ListedModel>();

/** Exactly the classes of one table, late members included and enum constants in that version's order. */
export function modelOfVersion(table: string): ListedModel {
  checkTable(table, ALL_TABLES);
  return modelOfTables([table]);
}

/** What a plugin can see on one server: its API, its chat library, and the APIs of other plugins. */
export function modelOfServer(server: string): ListedModel {
  return modelOfTables(tablesOnServer(server));
}

function modelOfTables(tables: readonly string[]): ListedModel {
  let model = models.get(tables.join());
  if (!model) {
    const classes = new Map<string, JavaClass | undefined>();
    model = {
      classNames: () => tableFile().classNames(tables),
      find(name) {
        if (!classes.has(name)) classes.set(name, readClass(name, tables));
        return classes.get(name);
      },
    };
    models.set(tables.join(), model);
  }
  return model;
}

function readClass(name: string, tables: readonly string[]): JavaClass | undefined {
  const rows = tableFile().rows(name);
  const isWanted = (row: Row<unknown>): boolean => tables.some((table) => row.tables.includes(table));
  const header = rows?.headers.find(isWanted);
  if (!rows || !header) return undefined;
  const valuesOf = <T>(all: readonly Row<T>[]): T[] => all.filter(isWanted).map((row) => row.value);
  const found = buildClass(header.value, valuesOf(rows.methods), valuesOf(rows.fields));
  const versions = versionsOf(rows.headers.flatMap((row) => row.tables));
  return versions ? { ...found, versions, lateIn: tables.filter((table) => isLateClass(found, table)) } : found;
}

/** The late lists name only members. An interface with only late members may have been there, empty; a class was not. */
function isLateClass({ kind, methods, fields }: JavaClass, table: string): boolean {
  const members = [...methods, ...fields];
  return kind !== "interface" && members.length > 0 && members.every((member) => member.lateIn?.includes(table));
}
