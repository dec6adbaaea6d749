import { randomUUID } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtPlugin } from "../build/built-plugin.ts";
import { ServerFolder } from "../e2e/realm-server.ts";
import type { TestServer } from "../support/server.ts";
import { DiskGate } from "./disk-gate.ts";
import { BUILD_FILE, pictureOf, readTables } from "./picture.ts";
import { type Step, stepNamer } from "./steps.ts";

/** Enough threads for many realms to be held at once, each at another step. */
const CONFIG = "creation: { threads: 16, max-threads: 16 }\nbackups: { every: off }\n";
const OWNERS = 400;
const ownerId = (number: number) => `00000000-0000-4000-8000-${`${number}`.padStart(12, "0")}`;
/** A line of the log that names no plugin as its source. */
const REPLY = /INFO\]: (?!\[)/;
export const SUCCESS = /Made a realm|has been (reset|deleted|restored)/;

/** What an owner has before a flow, and the console command that runs it. */
export interface Flow {
  readonly name: string;
  readonly setUp?: (server: CrashServer, owner: Owner) => Promise<unknown>;
  readonly command: (owner: Owner) => string;
}

export interface Owner {
  readonly id: string;
  readonly name: string;
  readonly realmId: string;
}

const RESET = ({ name }) => `reset void from ${name}`;
const DELETE = ({ name }) => `admin delete ${name}`;
const RESTORE = ({ name }) => `admin restore ${name}`;

export const FLOWS: readonly Flow[] = [
  { name: "create", command: ({ name }) => `admin create ${name} flat` },
  { name: "reset", setUp: (server, owner) => server.giveRealm(owner), command: RESET },
  { name: "delete", setUp: (server, owner) => server.giveRealm(owner), command: DELETE },
  {
    name: "restore after a delete",
    setUp: (server, owner) => server.giveRealm(owner, DELETE(owner)),
    command: RESTORE,
  },
  { name: "restore after a reset", setUp: (server, owner) => server.giveRealm(owner, RESET(owner)), command: RESTORE },
];

/** A server behind a disk gate, with a supply of owners. Each trial takes one, so no trial disturbs another. */
export class CrashServer {
  readonly folder: ServerFolder;
  readonly gate: DiskGate;
  process!: TestServer;
  private readonly model: string;
  private owners = 0;

  constructor(scratch: string) {
    builtPlugin();
    this.folder = new ServerFolder(join(scratch, "server"));
    this.model = join(scratch, "model");
    this.gate = new DiskGate(scratch);
  }

  /** Makes the database, the presets' templates and a world to copy. */
  async install() {
    mkdirSync(this.folder.file(""), { recursive: true });
    writeFileSync(this.folder.file("config.yml"), CONFIG);
    await this.start();
    await this.process.kill();
    const players = Array.from({ length: OWNERS }, (_, at) => `('${ownerId(at)}', 'Owner${at}', 'owner${at}', 0)`);
    await this.folder.execute(`INSERT INTO charmingrealm_players VALUES ${players.join(", ")}`);
    await this.start();

    // The first delete also makes the bin's folder, which no later one would.
    const first = this.newOwner();
    await this.succeed(`admin create ${first.name} void`);
    await this.succeed(DELETE(first));
    const { name } = this.newOwner();
    const id = (await this.succeed(`admin create ${name} flat`)).slice(-36);
    for (const line of ["rename Keep", "ban Owner0", "allow visitor drop", "set difficulty hard"]) {
      await this.type(`${line} from ${name}`);
    }
    await this.type(`admin setlevel ${name} 2`);
    await this.type(`admin unload ${name}`);
    cpSync(this.folder.realm(id), this.model, { recursive: true });
    rmSync(join(this.model, "uid.dat"));
    writeFileSync(join(this.model, BUILD_FILE), "castle");
  }

  /** It ends once recovery has. */
  async start() {
    this.process = await this.gate.around(() => this.folder.start());
    await this.waitForDatabase();
  }

  /** Transactions run in order, so all that were begun before have ended once this is answered. */
  waitForDatabase() {
    return this.type(`admin bin Owner${OWNERS - 1}`);
  }

  newOwner(): Owner {
    const number = this.owners++;
    return { id: ownerId(number), name: `Owner${number}`, realmId: randomUUID() };
  }

  /** A copy of the model, with its roles, rights, settings and level, on which `command` is then run. */
  async giveRealm({ id, realmId }: Owner, command?: string) {
    const note = join(this.folder.realm(realmId), "realm.yml");
    cpSync(this.model, this.folder.realm(realmId), { recursive: true });
    writeFileSync(note, readFileSync(note, "utf8").replace(/^id: .*\nowner: .*/m, `id: ${realmId}\nowner: ${id}`));
    await this.succeed(`admin restore ${realmId}`);
    if (command !== undefined) await this.succeed(command);
  }

  async prepare(flow: Flow) {
    const owner = this.newOwner();
    await flow.setUp?.(this, owner);
    await this.waitForDatabase();
    return owner;
  }

  /** Types `/realm <line>`, confirms it if asked, and gives the reply. */
  async type(line: string) {
    await this.ask(line);
    return this.process.command(lastLineOf(line), REPLY);
  }

  /** As `type`, without waiting for the reply. */
  async send(line: string) {
    await this.ask(line);
    await this.process.command(lastLineOf(line));
  }

  async succeed(line: string) {
    const reply = await this.type(line);
    if (!SUCCESS.test(reply))
      throw new Error(`/realm ${line} failed.\n${this.process.log.lines.slice(-40).join("\n")}`);
    return reply;
  }

  /** Learns a flow's steps, and what an owner has before and after it. A step that does not recur was other work's. */
  async rehearse(flow: Flow) {
    const [first, second] = [await this.runUndisturbed(flow), await this.runUndisturbed(flow)];
    return { ...second, steps: second.steps.filter(({ name }) => first.steps.some((step) => step.name === name)) };
  }

  private async runUndisturbed(flow: Flow) {
    const owner = await this.prepare(flow);
    const picture = async () => pictureOf(this.folder, await readTables(this.folder), owner.id);
    const before = await picture();
    const steps: Step[] = [];
    const stepOf = stepNamer();
    this.gate.decide = (call) => {
      const step = stepOf(call);
      if (step !== undefined) steps.push(step);
      return "allow";
    };
    await this.succeed(flow.command(owner));
    await this.waitForDatabase();
    this.gate.decide = () => "allow";
    return { flow, steps, before, after: await picture() };
  }

  private async ask(line: string) {
    if (needsConfirming(line)) await this.process.command(`realm ${line}`, "/realm confirm");
  }
}

function needsConfirming(line: string) {
  return /^(reset|admin delete) /.test(line);
}

function lastLineOf(line: string) {
  return needsConfirming(line) ? "realm confirm" : `realm ${line}`;
}
