import { FLAG, MATERIAL, oneOf, type ValueType, wholeNumber } from "../config/value-types.ts";
import { findingMessage, isMistake, type YamlEntry, type YamlFile, type YamlNode } from "../config/yaml-file.ts";
import { type Message, message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import type { RoleHolder } from "../people/people-store.ts";
import { type Arrival, ENVIRONMENTS, isId, type Realm } from "../realm/realm.ts";
import type { RealmSetting } from "../realm/realm-store.ts";
import { RIGHTS } from "../roles/right.ts";
import type { RightChoice } from "../roles/rights-table.ts";
import { ADJUSTABLE_ROLES } from "../roles/role.ts";
import { plain } from "../spelling.ts";
import { NOTE_FORMAT, type RealmNote, ROLE_SECTIONS } from "./note.ts";

const COORDINATE = wholeNumber(-30_000_000, 30_000_000);
const TEXT = valueType(message("expected.text"), (text) => text);
const ID = valueType(message("expected.id"), (text) => (isId(plain(text)) ? plain(text) : undefined));
const SEED = valueType(message("expected.numeric-seed"), (text) => {
  const seed = /^-?\d{1,19}$/.test(plain(text)) ? BigInt(plain(text)) : undefined;
  return seed !== undefined && BigInt.asIntN(64, seed) === seed ? seed : undefined;
});
const TIME = valueType(message("expected.instant"), (text) => {
  const time = /^\d{4}-\d\d-\d\dT/.test(text.trim()) ? Date.parse(text.trim()) : NaN;
  return Number.isNaN(time) ? undefined : time;
});

/** Throws a `Problem` that names the first mistake. It passes over keys and rights that a later release has added. */
export function readNote(file: YamlFile): RealmNote {
  const mistake = file.findings.find(isMistake);
  if (mistake !== undefined) throw new Problem(message("restore.bad-note", { finding: findingMessage(mistake) }));
  const root = new Section(file.name, "", file.root);
  root.value("format", wholeNumber(1, NOTE_FORMAT));
  const realm = readRealm(root);
  const roles = ROLE_SECTIONS.flatMap(({ key, role }) =>
    root
      .section(key)
      .keys(ID)
      .filter((playerId) => playerId !== realm.ownerId)
      .map((playerId): RoleHolder => ({ playerId, role })),
  );
  const rights = ADJUSTABLE_ROLES.flatMap((role) =>
    RIGHTS.flatMap((right): RightChoice[] => {
      const allowed = root.section("rights").section(role).optional(right, FLAG);
      return allowed === undefined ? [] : [{ role, right, allowed }];
    }),
  );
  const chosen = root.section("settings");
  const settings = chosen.keys(TEXT).map((name): RealmSetting => ({ name, value: chosen.value(name, TEXT) }));
  return { realm, roles, rights, settings };
}

function readRealm(root: Section): Realm {
  const createdAt = root.value("created", TIME);
  const centre = root.section("centre");
  return {
    id: root.value("id", ID),
    ownerId: root.value("owner", ID),
    isPublic: root.value("public", FLAG),
    createdAt,
    preset: root.value("preset", TEXT),
    terrain: root.value("terrain", TEXT),
    seed: root.value("seed", SEED),
    environment: root.value("environment", oneOf(ENVIRONMENTS)),
    centre: { x: centre.value("x", COORDINATE), z: centre.value("z", COORDINATE) },
    number: 1,
    profile: {
      name: root.optional("name", TEXT),
      description: root.optional("description", TEXT),
      icon: root.optional("icon", MATERIAL),
      arrival: readArrival(root.section("arrival")),
    },
    level: root.value("level", wholeNumber(1, 1_000_000)),
    lastActiveAt: createdAt,
  };
}

function readArrival(section: Section): Arrival | undefined {
  if (section.keys(TEXT).length === 0) return undefined;
  const at = (key: string): number => section.value(key, COORDINATE);
  return { x: at("x"), y: at("y"), z: at("z"), yaw: at("yaw"), pitch: at("pitch") };
}

function valueType<T>(expected: Message, parse: (text: string) => T | undefined): ValueType<T> {
  return { expected, words: [], parse };
}

/** Unlike config.yml, this file has no defaults to fall back on: a guessed seed would change the land. */
class Section {
  private readonly entries: readonly YamlEntry[];

  constructor(
    private readonly file: string,
    private readonly prefix: string,
    node: YamlNode,
  ) {
    if (node.kind !== "section" && node.kind !== "empty") throw this.problem(node.line, message("file.no-keys"));
    this.entries = node.kind === "section" ? node.entries : [];
  }

  section(key: string): Section {
    return new Section(this.file, `${this.prefix}${key}.`, this.nodeAt(key));
  }

  keys<T>(type: ValueType<T>): T[] {
    return this.entries.map(({ key, line }) => this.parse(key, { kind: "text", line, text: key }, type));
  }

  value<T>(key: string, type: ValueType<T>): T {
    return this.parse(key, this.nodeAt(key), type);
  }

  optional<T>(key: string, type: ValueType<T>): T | undefined {
    return this.nodeAt(key).kind === "empty" ? undefined : this.value(key, type);
  }

  private nodeAt(key: string): YamlNode {
    const found = this.entries.filter((entry) => plain(entry.key) === plain(key));
    if (found.length < 2) return found.at(0)?.value ?? { kind: "empty", line: 0 };
    throw this.problem(
      found[1].line,
      message("file.repeated-key", { key: this.prefix + key, line: `${found[0].line}` }),
    );
  }

  private parse<T>(key: string, node: YamlNode, { expected, parse }: ValueType<T>): T {
    const value = node.kind === "text" ? parse(node.text) : undefined;
    if (value !== undefined) return value;
    const found = node.kind === "text" ? message("found.text", { text: node.text }) : message(`found.${node.kind}`);
    throw this.problem(node.line, message("file.wrong-value", { key: this.prefix + key, expected, found, hint: "" }));
  }

  private problem(line: number, text: Message): Problem {
    const finding = findingMessage({ severity: "mistake", file: this.file, line, text });
    return new Problem(message("restore.bad-note", { finding }));
  }
}
