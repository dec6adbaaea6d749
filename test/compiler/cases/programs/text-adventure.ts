type Direction = "north" | "south" | "up" | "down";
interface Describable {
  readonly name: string;
  describe(): string;
}
interface Usable {
  use(game: Game): string;
}
const isUsable = (thing: object): thing is Usable => typeof (thing as Usable).use === "function";
class Item implements Describable {
  constructor(
    readonly name: string,
    readonly weight = 1,
  ) {}
  describe() {
    return `${/^[aeiou]/.test(this.name) ? "an" : "a"} ${this.name}`;
  }
}
class Lamp extends Item implements Usable {
  lit = false;
  constructor() {
    super("oil lamp", 2);
  }
  use() {
    return (this.lit = !this.lit) ? "The lamp glows." : "The lamp dies.";
  }
  override describe() {
    return super.describe() + (this.lit ? " (lit)" : "");
  }
}
class Room implements Describable {
  exits: Partial<Record<Direction, Room>> = {};
  items: Item[];
  dark: boolean;
  constructor(
    public name: string,
    { items = [], dark = false }: Partial<Pick<Room, "items" | "dark">> = {},
  ) {
    this.items = items;
    this.dark = dark;
  }
  describe() {
    return [
      `[${this.name}]`,
      this.items.length > 0 && `You see ${this.items.map((i) => i.describe()).join(", ")}.`,
      `Exits: ${Object.keys(this.exits)}`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}
interface Command {
  execute(): string;
  undo?(): void;
}
class Game {
  static readonly CAPACITY = 5;
  private static readonly OPPOSITE: Readonly<Record<Direction, Direction>> = {
    north: "south",
    south: "north",
    up: "down",
    down: "up",
  };
  static link(a: Room, direction: Direction, b: Room) {
    a.exits[direction] = b;
    b.exits[this.OPPOSITE[direction]] = a;
  }
  readonly bag: Item[] = [];
  private history: Command[] = [];
  private verbs = new Map<string, (noun: string) => Command | string>();
  constructor(public room: Room) {
    this.verbs
      .set("go", this.go.bind(this))
      .set("take", (noun) => this.take(noun))
      .set("undo", () => (this.history.pop()?.undo?.(), this.look()));
    this.verbs.set("use", (noun) => {
      const item = this.bag.find(({ name }) => name.endsWith(noun));
      return item && isUsable(item) ? item.use(this) : "Nothing happens.";
    });
  }
  look() {
    return this.room.dark && !this.bag.some((i) => i instanceof Lamp && i.lit) ? "It is dark." : this.room.describe();
  }
  private go(noun: string): Command | string {
    const from = this.room,
      to = from.exits[noun as Direction];
    if (!to) return "You cannot go that way.";
    return {
      execute: () => ((this.room = to), this.look()),
      undo: () => {
        this.room = from;
      },
    };
  }
  private take(noun: string): Command | string {
    const game = this,
      { items } = this.room;
    const index = items.findIndex((i) => i.name.split(" ").includes(noun));
    if (index < 0) return `There is no ${noun}.`;
    if (this.bag.reduce((w, i) => w + i.weight, items[index].weight) > Game.CAPACITY) return "Too heavy.";
    return new (class implements Command {
      execute() {
        game.bag.push(...items.splice(index, 1));
        return "Taken.";
      }
      undo() {
        items.splice(index, 0, game.bag.pop()!);
      }
    })();
  }
  handle(line: string): string {
    const [verb, ...nouns] = line.trim().toLowerCase().split(/ +/);
    const action = this.verbs.get(verb)?.(nouns.join(" ")) ?? "Pardon?";
    if (typeof action === "string") return action;
    this.history.push(action);
    return action.execute();
  }
}
const wand = Object.assign(new Item("wand"), { use: (game: Game) => `Sparks fill the ${game.room.name}.` });
const hall = new Room("hall", { items: [new Lamp(), new Item("anvil", 40)] });
Game.link(hall, "down", new Room("cellar", { dark: true, items: [wand, new Item("egg")] }));
Game.link(hall, "north", new Room("garden"));
const game = new Game(hall);
for (const line of "take anvil;go down;undo;Take  LAMP;use lamp;go down;take wand;use wand;take egg;use egg;undo;go west;dance".split(
  ";",
))
  console.log(`> ${line}\n${game.handle(line)}`);
console.log(game.bag);
