import { findingMessage, isMistake } from "../config/yaml-file.ts";
import { Outage } from "../database/ports.ts";
import type { MySqlSettings } from "../database/settings.ts";
import { listOf, type Message, message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import type { Services } from "../services.ts";
import { shown } from "../templates/fault.ts";
import { Conversion } from "./conversion.ts";
import { foldersFor, merged, type OldRecord, OldValues, readUserCache } from "./old-record.ts";
import type { OldData } from "./ports.ts";

/** What an import would do now. */
export interface Survey {
  readonly ready: readonly { readonly conversion: Conversion; readonly folder: string }[];
  readonly refused: readonly Message[];
  readonly importedBefore: number;
  /** From the server's user cache, by name in lower case. */
  readonly knownIds: ReadonlyMap<string, string>;
}

/** Reads all of the old plugins' data, and changes nothing. */
export async function survey(services: Services): Promise<Survey> {
  const { configuration, ports } = services;
  const { old, store } = ports.imports;
  const refused: Message[] = [];
  const records = await readRecords(services, refused);
  const knownIds = readUserCache(await old.userCache());
  const imported = new Set(await store.importedKeys());
  const fresh = records.filter(({ name }) => !imported.has(name.toLowerCase()));
  const worlds = new Set(await old.worldsAmong(fresh.filter(hasFolderName).flatMap(({ name }) => foldersFor(name))));
  const ready: { conversion: Conversion; folder: string }[] = [];
  for (const record of fresh) {
    try {
      const folder = folderOf(record, worlds, old);
      await ports.files.checkFolder(folder);
      const isKnown = (name: string): boolean => knownIds.has(name.toLowerCase());
      const { levels } = configuration.settings.border;
      ready.push({ conversion: new Conversion(record, levels, ports.ownership.items.names(), isKnown), folder });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push(message("import.refused", { name: shown(record.name), reason: error.reason }));
    }
  }
  return { ready, refused, importedBefore: records.length - fresh.length, knownIds };
}

/** Rows come first, since a plugin that has them keeps no more than a few keys current in its files. */
async function readRecords({ configuration, database, ports }: Services, refused: Message[]): Promise<OldRecord[]> {
  const { mysql } = configuration.settings.database;
  const folders = await ports.imports.old.folders();
  const tables: { config: OldValues; settings: MySqlSettings }[] = [];
  const inFiles: OldRecord[] = [];
  for (const { config: file, realms } of folders) {
    const mistake = file?.findings.find(isMistake);
    // Without it, nobody knows how wide a realm was.
    if (mistake !== undefined) throw new Problem(message("import.unreadable", { finding: findingMessage(mistake) }));
    const config = file === undefined ? new OldValues() : OldValues.ofYaml(file);
    if (config.isOn("bungeecord")) tables.push({ config, settings: oldDatabase(config, mysql) });
    for (const { yaml, modifiedAt } of realms) {
      const name = yaml.name.slice(yaml.name.lastIndexOf("/") + 1, -".yml".length);
      const finding = yaml.findings.find(isMistake);
      const reason =
        finding !== undefined
          ? findingMessage(finding)
          : yaml.root.kind === "section"
            ? undefined
            : message("file.no-keys");
      if (reason !== undefined) refused.push(message("import.refused", { name: shown(name), reason }));
      else
        inFiles.push({
          name,
          values: OldValues.ofYaml(yaml),
          config,
          lastVisitAt: modifiedAt,
          isRow: false,
          remarks: [],
        });
    }
  }
  if (database.type === "mysql" && folders.every(({ config }) => config === undefined)) {
    tables.push({ config: new OldValues(), settings: mysql });
  }

  const inRows: OldRecord[] = [];
  for (const { config, settings } of tables) {
    try {
      for (const values of (await ports.imports.old.rows(settings)).map(OldValues.ofRow)) {
        inRows.push({
          name: values.text("name"),
          values,
          config,
          lastVisitAt: values.whole("visittime") ?? Date.now(),
          isRow: true,
          remarks: [],
        });
      }
    } catch (error) {
      throw error instanceof Outage
        ? new Problem(message("import.no-database", { reason: error.diagnosis.values.reason }))
        : error;
    }
  }
  return merged([...inRows, ...inFiles]);
}

function oldDatabase(config: OldValues, own: MySqlSettings): MySqlSettings {
  return {
    ...own,
    host: config.text("host"),
    port: config.whole("port") ?? own.port,
    name: config.text("database"),
    user: config.text("username"),
    password: config.text("password"),
  };
}

/** It becomes part of a path. */
function hasFolderName({ name }: OldRecord): boolean {
  return /^[^/\\:\p{Cc}]{1,64}$/u.test(name) && !/^\.+$/.test(name);
}

function folderOf(record: OldRecord, worlds: ReadonlySet<string>, old: OldData): string {
  const { name, values, config, isRow, remarks } = record;
  if (!hasFolderName(record)) throw new Refusal(message("import.bad-owner"));
  const [server, here] = [values.text("server"), config.text("server")];
  const [folder, ...others] = foldersFor(name).filter((candidate) => worlds.has(candidate));
  const hasFolder = worlds.has(folder);
  // A folder here is then an old copy.
  if (isRow && server !== "" && server !== here && (here !== "" || !hasFolder)) {
    throw new Refusal(message("import.elsewhere", { server: shown(server) }));
  }
  if (!hasFolder) throw new Refusal(message("import.no-folder"));
  if (old.isLoaded(folder)) throw new Refusal(message("import.loaded", { folder }));
  if (others.length > 0) remarks.push(message("import.several-folders", { folder, others: listOf(others) }));
  return folder;
}
