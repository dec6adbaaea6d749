import { type Bot, createBot } from "mineflayer";
import { ClientBorder } from "./client-border.ts";
import { ClientWindow } from "./client-window.ts";
import { isRealServer, type TestServer } from "./server.ts";
import { Transcript, waitUntil } from "./transcript.ts";

export type Entity = Bot["entity"];
export type Position = Entity["position"];

const GAME_MODES = ["survival", "creative", "adventure", "spectator"] as const;

export interface ClientOptions {
  /** The language that the client reports after it has joined, such as `zh_cn`. */
  readonly locale?: string;
  /** Of a proxy in front of the server. */
  readonly port?: number;
}

/** A player, who knows only what the server has sent. */
export class TestClient {
  readonly name: string;
  readonly bot: Bot;
  /** Chat without its colours. */
  readonly chat: Transcript;
  /** The JSON of each line of `chat`, with its colours and its hover and click events. */
  readonly components: unknown[] = [];
  readonly border: ClientBorder;
  readonly window: ClientWindow;
  /** The key of the world that the client is in, such as `minecraft:overworld` or `minecraft:realms/1`. */
  world = "";
  private readonly server: TestServer;
  private dimensionType = "";
  private isPlaced = false;
  private ending: string | undefined;

  constructor(server: TestServer, name: string, { locale = "en_us", port = server.port }: ClientOptions = {}) {
    this.name = name;
    this.server = server;
    this.chat = new Transcript(`${name}'s chat`);
    this.bot = createBot({
      host: "127.0.0.1",
      port,
      username: name,
      auth: "offline",
      version: isRealServer ? undefined : "1.20.1",
      hideErrors: true,
    });
    this.border = new ClientBorder(this.bot);
    this.window = new ClientWindow(this.bot);
    this.bot.once("inject_allowed", () => queueMicrotask(() => Object.assign(this.bot.settings, { locale })));
    this.bot.on("message", (message) => {
      this.components.push(message.json);
      this.chat.lines.push(message.toString());
    });
    this.bot.on("kicked", (reason) => this.end(`${name} was kicked: ${reason}`));
    this.bot.on("error", (error) => this.end(`${name}'s connection failed: ${error.message}`));
    this.bot.on("end", () => this.end(`${name} is disconnected.`));
    this.bot._client.on("login", (packet) => this.enterWorld(packet.worldName, packet.worldType));
    this.bot._client.on("respawn", (packet) => this.enterWorld(packet.worldName, packet.dimension));
    this.bot.on("game", () => this.correctHeight());
    this.bot._client.on("game_state_change", ({ reason, gameMode }) => {
      // Mineflayer expects a number here, and its protocol library gives a name.
      if (reason === "change_game_mode") this.bot.game.gameMode = GAME_MODES[gameMode];
      if (reason === "rain_level_change") this.bot.isRaining = gameMode > 0;
    });
    this.bot._client.prependListener("entity_velocity", (packet) => {
      // Mineflayer reads fields that its protocol library has renamed, and its position would become NaN.
      const { x, y, z } = packet.velocity;
      Object.assign(packet, { velocityX: x, velocityY: y, velocityZ: z });
    });
    this.bot._client.on("position", () => void (this.isPlaced = true));
  }

  get position(): Position {
    return this.bot.entity.position.clone();
  }

  /** A position from plain numbers. */
  at(x: number, y: number, z: number): Position {
    return this.position.set(x, y, z);
  }

  /** The block's name, such as `stone`; undefined where the client has no chunk. */
  blockAt(position: Position): string | undefined {
    return this.bot.blockAt(position)?.name;
  }

  /** Sends a command or a chat line. With `reply`, waits for a later chat line that matches, and returns it. */
  async command(line: string, reply?: string | RegExp): Promise<string> {
    const from = this.chat.lines.length;
    this.bot.chat(line);
    return reply === undefined ? "" : this.chat.waitFor(reply, { from });
  }

  /** The server's suggestions for the last word. */
  async complete(text: string): Promise<string[]> {
    const matches = (await this.bot.tabComplete(text, false, false)) as unknown as { match: string }[];
    return matches.map(({ match }) => match);
  }

  /** Waits until the client is in a matching world with the chunks around it, and returns the world's key. */
  async waitForWorld(pattern: string | RegExp = /./): Promise<string> {
    const matches = () => (typeof pattern === "string" ? this.world === pattern : pattern.test(this.world));
    await this.waitUntil(() => matches() && this.isPlaced && this.hasChunksAround(), `the world ${pattern}`);
    return this.world;
  }

  /** Waits until the client stands on a block, and returns that block's position. */
  async waitForGround(): Promise<Position> {
    await this.waitForWorld();
    // `onGround` is stale until the physics has run in the new place.
    await this.bot.waitForTicks(2);
    await this.waitUntil(() => this.bot.entity.onGround, "ground to stand on");
    return this.position.offset(0, -0.01, 0).floored();
  }

  /** Has the console give the item, and takes it in hand. */
  async hold(item: string, count = 1): Promise<void> {
    await this.server.command(`give ${this.name} minecraft:${item} ${count}`, "Gave ");
    const stack = await this.waitUntil(() => this.bot.inventory.items().find(({ name }) => name === item), item);
    await this.bot.equip(stack, "hand");
  }

  /** Uses the held item on top of the block at `support`, and returns whether the block above it changed. */
  async placeOn(support: Position): Promise<boolean> {
    const target = support.offset(0, 1, 0);
    const before = this.blockAt(target);
    await this.use(support);
    return this.blockAt(target) !== before;
  }

  /** Right-clicks the top of a block, and waits for the server's answer. */
  async use(position: Position): Promise<void> {
    await this.answerAbout(position.offset(0, 1, 0), () => {
      const cursor = { cursorX: 0.5, cursorY: 1, cursorZ: 0.5, insideBlock: false };
      this.bot._client.write("block_place", { hand: 0, location: position, direction: 1, ...cursor, sequence: 0 });
    });
  }

  /** Presses the drop key, for one of the held items. */
  dropOne(): void {
    this.bot._client.write("block_dig", { status: 4, location: this.at(0, 0, 0), face: 0, sequence: 0 });
  }

  /** How many of an item the player's own inventory holds. */
  count(item: string): number {
    return this.bot.inventory.items().reduce((sum, { name, count }) => sum + (name === item ? count : 0), 0);
  }

  /** The entities in sight that are of one kind, such as `cow` or `item`. */
  see(kind: string): Entity[] {
    return Object.values(this.bot.entities).filter(({ name }) => name === kind);
  }

  /** Digs the block, and returns whether the server let it go. */
  async dig(position: Position): Promise<boolean> {
    const block = this.bot.blockAt(position);
    if (block === null) throw new Error(`${this.name} has no chunk at ${position}.`);
    // Not `bot.dig`, which removes the block itself whatever the server says.
    const send = (status: number) =>
      this.bot._client.write("block_dig", { status, location: position, face: 1, sequence: 0 });
    const time = this.bot.digTime(block);
    await this.answerAbout(position, async () => {
      send(0);
      if (time === 0) return;
      await new Promise((resolve) => setTimeout(resolve, time));
      send(2);
    });
    return this.blockAt(position) !== block.name;
  }

  async quit(): Promise<void> {
    if (this.ending === undefined) this.bot.quit();
    await waitUntil(() => this.ending, `${this.name} to disconnect`);
  }

  /** Polls until `check` gives a truthy value; fails at once if the connection ends. */
  waitUntil<T>(check: () => T, what: string) {
    return waitUntil(() => {
      if (this.ending !== undefined) throw new Error(`${this.ending}\n${this.server.log.lines.slice(-40).join("\n")}`);
      return check();
    }, `${this.name} to have ${what}`);
  }

  /** The server answers both an allowed and a refused change by sending the block. */
  private async answerAbout(position: Position, act: () => void | Promise<void>): Promise<void> {
    let isAnswered = false;
    const listen = ({ location }: { location: Position }) => void (isAnswered ||= position.equals(location));
    this.bot._client.on("block_change", listen);
    try {
      await act();
      await this.waitUntil(() => isAnswered, `an answer about ${position}`);
      await this.bot.waitForTicks(2);
    } finally {
      this.bot._client.off("block_change", listen);
    }
  }

  private enterWorld(world: string, dimensionType: unknown): void {
    // The game drops its chunks here; mineflayer keeps them when both worlds are of one dimension type.
    if (world !== this.world) {
      for (const { chunkX, chunkZ } of this.bot.world?.getColumns() ?? []) {
        this.bot.world.unloadColumn(Number(chunkX), Number(chunkZ));
      }
    }
    this.world = world;
    this.dimensionType = typeof dimensionType === "string" ? dimensionType.replace("minecraft:", "") : "";
    this.isPlaced = false;
  }

  /** Mineflayer looks the height up by a world's key, not its type, and so misreads a plugin's world. */
  private correctHeight(): void {
    const registry = this.bot.registry as { dimensionsByName?: Record<string, { minY: number; height: number }> };
    const type = registry.dimensionsByName?.[this.dimensionType];
    if (type !== undefined) Object.assign(this.bot.game, { minY: type.minY, height: type.height });
  }

  private hasChunksAround(): boolean {
    const steps = [-16, 0, 16];
    return steps.every((x) => steps.every((z) => this.bot.world.getColumnAt(this.position.offset(x, 0, z))));
  }

  private end(reason: string): void {
    this.ending ??= reason;
    this.chat.end(reason);
  }
}

/** Connects, and waits until the player is in a world. The same name always has the same UUID. */
export async function joinServer(server: TestServer, name: string, options?: ClientOptions): Promise<TestClient> {
  const client = new TestClient(server, name, options);
  await client.waitForWorld();
  return client;
}
