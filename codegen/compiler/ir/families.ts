import type { ClassDef } from "./program.ts";
import {
  isNullish,
  membersOf,
  NEVER,
  UNDEFINED,
  UNKNOWN,
  type ClassFamily,
  type Family,
  type ShapeFamily,
  type Type,
  type UnionFamily,
} from "./types.ts";

/** Interns the families of a program's object types. */
export class Families {
  readonly all: Family[] = [];
  private readonly shapes = new Map<string, ShapeFamily>();
  private readonly classes = new Map<ClassDef, ClassFamily>();
  private readonly unions = new Map<string, UnionFamily>();

  shape(names: readonly string[]): ShapeFamily {
    const key = JSON.stringify([...names].sort());
    return this.intern(this.shapes, key, (id) => ({
      kind: "shape",
      id,
      names,
      types: [],
      literals: [],
      overlooked: new Map(),
      naming: undefined,
    }));
  }

  ofClass(definition: ClassDef): ClassFamily {
    return this.intern(this.classes, definition, (id) => ({ kind: "class", id, definition }));
  }

  union(types: readonly Type[]): Type {
    const members = [...new Set(types.flatMap(membersOf))].filter((member) => member.kind !== "never");
    if (members.includes(UNKNOWN)) return UNKNOWN;
    if (members.length <= 1) return members[0] ?? NEVER;
    return { kind: "union", members, family: this.unionFamily(members.filter((member) => !isNullish(member))) };
  }

  orUndefined(type: Type): Type {
    return membersOf(type).includes(UNDEFINED) ? type : this.union([type, UNDEFINED]);
  }

  withoutNullish(type: Type): Type {
    return membersOf(type).some(isNullish) ? this.union(membersOf(type).filter((m) => !isNullish(m))) : type;
  }

  private unionFamily(present: readonly Type[]): UnionFamily | undefined {
    const families = new Set<ClassFamily | ShapeFamily>();
    for (const member of present) {
      if (member.kind !== "object") return undefined;
      families.add(member.family);
    }
    if (families.size < 2) return undefined;
    const members = [...families].sort((a, b) => a.id - b.id);
    const key = members.map((member) => member.id).join();
    return this.intern(this.unions, key, (id) => ({
      kind: "union",
      id,
      members,
      usedNames: new Set(),
      naming: undefined,
    }));
  }

  private intern<K, F extends Family>(table: Map<K, F>, key: K, create: (id: number) => F): F {
    let family = table.get(key);
    if (!family) {
      family = create(this.all.length);
      table.set(key, family);
      this.all.push(family);
    }
    return family;
  }
}
