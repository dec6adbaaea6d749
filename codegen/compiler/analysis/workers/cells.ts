import type { Expression } from "../../ir/nodes.ts";
import type { ClassDef, FunctionDef } from "../../ir/program.ts";
import type { Type } from "../../ir/types.ts";

/** The key under which an array, a map or a record holds values whose own key is not known. */
export const ANY_KEY = "*";

/** The objects that a variable, a property or an expression may hold. */
export class Cell {
  readonly origins = new Set<Origin>();
  private readonly listeners: ((origin: Origin) => void)[] = [];
  private readonly targets = new Set<Cell>();

  /** Work is queued on `agenda`, since a chain of flows can be longer than the stack is deep. */
  constructor(
    private readonly agenda: (() => void)[],
    private readonly allows?: (origin: Origin) => boolean,
  ) {}

  add(origin: Origin): this {
    if (this.origins.has(origin) || this.allows?.(origin) === false) return this;
    this.origins.add(origin);
    for (const listener of this.listeners) this.agenda.push(() => listener(origin));
    return this;
  }

  /** Calls `listener` for each origin that the cell has or gains. */
  each(listener: (origin: Origin) => void): void {
    this.listeners.push(listener);
    for (const origin of this.origins) this.agenda.push(() => listener(origin));
  }

  flowTo(target: Cell | undefined): void {
    if (!target || target === this || this.targets.has(target)) return;
    this.targets.add(target);
    this.each((origin) => target.add(origin));
  }
}

export interface OriginSource {
  readonly type: Type;
  /** The expression that makes it. */
  readonly node?: Expression;
  /** It stands for all that unseen code made within a value of this type. */
  readonly inside?: Type;
  readonly code?: FunctionDef;
  readonly instanceOf?: ClassDef;
}

/** All the objects that one expression makes, or all the instances of one class. */
export class Origin {
  /** What any of its properties or elements may hold. */
  readonly contents: Cell;
  private readonly properties = new Map<string, Cell>();

  constructor(
    readonly source: OriginSource,
    private readonly agenda: (() => void)[],
  ) {
    this.contents = new Cell(agenda);
  }

  property(key: string): Cell {
    let cell = this.properties.get(key);
    if (!cell) {
      this.properties.set(key, (cell = new Cell(this.agenda)));
      cell.flowTo(this.contents);
      if (key !== ANY_KEY) this.property(ANY_KEY).flowTo(cell);
    }
    return cell;
  }
}
