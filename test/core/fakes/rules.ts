import { worldNameOf } from "../../../plugin-src/core/realm/realm.ts";
import { blockKind } from "../../../plugin-src/core/rules/limits/kinds.ts";
import type { RulesPorts, Thing, WorldContents, WorldControls } from "../../../plugin-src/core/rules/ports.ts";
import type { FakeServer } from "../fake-server.ts";

const ON = `DO_DAYLIGHT_CYCLE DO_WEATHER_CYCLE DO_MOB_SPAWNING NATURAL_REGENERATION FALL_DAMAGE FIRE_DAMAGE DROWNING_DAMAGE
  FREEZE_DAMAGE SHOW_DEATH_MESSAGES MOB_GRIEFING DO_MOB_LOOT DO_INSOMNIA DO_PATROL_SPAWNING DO_TRADER_SPAWNING
  DO_WARDEN_SPAWNING DO_FIRE_TICK DO_VINES_SPREAD DO_TILE_DROPS`;

export class FakeRules implements RulesPorts {
  readonly controls: FakeControls;
  readonly contents = new FakeContents();

  constructor(server: FakeServer) {
    this.controls = new FakeControls(server);
  }
}

class FakeControls implements WorldControls {
  /** The rules that the server has, each with its value in a fresh world. At first those of 1.20.1. */
  readonly gameRules: Record<string, boolean | number> = {
    ...Object.fromEntries(ON.split(/\s+/).map((name) => [name, true])),
    KEEP_INVENTORY: false,
    DO_IMMEDIATE_RESPAWN: false,
    DISABLE_RAIDS: false,
    PLAYERS_SLEEPING_PERCENTAGE: 100,
    RANDOM_TICK_SPEED: 3,
    MAX_ENTITY_CRAMMING: 24,
  };
  otherWorlds = ["world", "Lobby"];
  /** As on Arclight 1.16.5. */
  areShared = false;
  readonly states = new Map<string, ReturnType<FakeControls["fresh"]>>();
  readonly shown: Record<string, { ticks?: number; isRaining?: boolean }> = {};

  constructor(private readonly server: FakeServer) {}

  /** For a test to look at or change, whether or not the world is loaded. */
  stateOf(world: string) {
    const name = this.areShared ? "world" : world;
    if (!this.states.has(name)) this.states.set(name, this.fresh());
    return this.states.get(name)!;
  }

  worldNames = () => [...this.otherWorlds, ...[...this.server.worlds.keys()].map(worldNameOf)];
  hasGameRule = (rule) => rule in this.gameRules;
  gameRule = (world, rule) => this.loaded(world).rules[rule];
  setDifficulty = (world, difficulty) => void (this.loaded(world).difficulty = difficulty);
  allowFights = (world) => void (this.loaded(world).allowsFights = true);
  fullTime = (world) => this.loaded(world).time;
  setFullTime = (world, ticks) => void (this.loaded(world).time = ticks);
  weather = (world) => this.loaded(world).weather;
  setWeather = (world, weather) => void (this.loaded(world).weather = weather);
  showTime = (player, ticks) => void ((this.shown[player] ??= {}).ticks = ticks);
  showRain = (player, isRaining) => void ((this.shown[player] ??= {}).isRaining = isRaining);

  setGameRule(world, rule, value) {
    if (typeof value !== typeof this.gameRules[rule]) throw new Error(`${rule} cannot be ${value}`);
    this.loaded(world).rules[rule] = value;
  }

  private loaded(world: string) {
    if (!this.worldNames().includes(world)) throw new Error(`The world ${world} is not loaded`);
    return this.stateOf(world);
  }

  private fresh() {
    return { rules: { ...this.gameRules }, difficulty: "easy", allowsFights: false, time: 0, weather: "clear" };
  }
}

/** Every realm holds the same. Its reading is no step of the server, so that other tests need not list it. */
class FakeContents implements WorldContents {
  blocks: Thing[] = [];
  entities: Thing[] = [];
  /** As `x z`. */
  readonly unloadedChunks = new Set<string>();
  unreadableChunks = 0;
  reads = 0;
  beforeRead = async () => {};

  isChunkLoaded = (_realmId, x, z) => !this.unloadedChunks.has(`${x} ${z}`);
  entitiesIn = (realmId) => this.entities.filter(({ x, z }) => this.isChunkLoaded(realmId, x >> 4, z >> 4));

  blockTypeAt(realmId, x, y, z) {
    if (!this.isChunkLoaded(realmId, x >> 4, z >> 4)) throw new Error("A count must not load a chunk");
    return this.blocks.find((block) => block.x === x && block.y === y && block.z === z)?.type ?? "AIR";
  }

  async readStored(_realmId, _environment, bounds, kinds) {
    this.reads++;
    await this.beforeRead();
    const within = (things: Thing[]) => things.filter(({ x, z }) => bounds.distanceOutside(x, z) < 16);
    const blocks = within(this.blocks).filter(({ type }) => kinds.includes(blockKind(type)));
    return { blocks, entities: within(this.entities), unreadableChunks: this.unreadableChunks };
  }
}
