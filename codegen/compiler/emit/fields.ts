import type { Facts } from "../analysis/facts.ts";
import type { Usage } from "../analysis/usage.ts";
import { lineage, withSubclasses, type FieldMember, type Member } from "../ir/program.ts";
import { UNDEFINED, type ShapeFamily, type Type } from "../ir/types.ts";
import { identifier, NameTable } from "../java/names.ts";
import * as java from "../java/types.ts";
import type { JavaType } from "../java/types.ts";
import type { Representation } from "./representation.ts";
import { refined } from "./signatures.ts";

export interface Field {
  readonly kind: "field";
  readonly javaName: string;
  readonly type: JavaType;
  /** Whether a store has to add the key or check for a frozen object first. */
  readonly isGuarded: boolean;
}

/** Chooses the Java name and type of each field of the generated classes. */
export class Fields {
  private readonly fields = new Map<object, Map<string, Field>>();
  private readonly javaNames = new Map<string, string>();
  private readonly names: NameTable;

  constructor(
    private readonly types: Representation,
    private readonly facts: Facts,
    private readonly usage: Usage,
    hidesClass: { has(name: string): boolean },
  ) {
    this.names = new NameTable(hidesClass);
  }

  /** The class that declares the Java field. One that declares it again shares that field. */
  firstDeclaration(member: FieldMember): Member {
    return lineage(member.owner)
      .flatMap((each) => each.members.get(member.name) ?? [])
      .findLast((each) => each.kind === "field")!;
  }

  ofClass(member: FieldMember): Field {
    const first = this.firstDeclaration(member);
    return this.field(first, member.name, () => {
      const declarations = withSubclasses(first.owner)
        .map((each) => each.members.get(member.name))
        .filter((each) => each?.kind === "field");
      const isLocked = withSubclasses(first.owner).some((each) => this.usage.mayBeLocked(this.types.familyOf(each)));
      return {
        declared: declarations.map((each) => each.type),
        isGuarded: !member.name.startsWith("#") && (isLocked || declarations.every((each) => !each.isOwnKey)),
      };
    });
  }

  ofShape(family: ShapeFamily, name: string): Field {
    return this.field(family, name, () => {
      const mayBeAbsent = family.literals.some((keys) => !keys.includes(name));
      const declared = [
        ...family.types.map((type) => type.properties.get(name)!.type),
        ...(family.overlooked.get(name) ?? []),
      ];
      return {
        declared: mayBeAbsent ? [...declared, UNDEFINED] : declared,
        isGuarded: mayBeAbsent || this.usage.mayBeLocked(family),
      };
    });
  }

  private field(
    owner: Member | ShapeFamily,
    name: string,
    describe: () => { declared: Type[]; isGuarded: boolean },
  ): Field {
    let table = this.fields.get(owner);
    if (!table) this.fields.set(owner, (table = new Map<string, Field>()));
    let field = table.get(name);
    if (!field) {
      const { declared, isGuarded } = describe();
      const plain = java.storable(this.types.joinDeclared(declared));
      const isBuffer = "owner" in owner && this.facts.appended.has(owner) && java.is(plain, java.STRING);
      const type = isBuffer
        ? java.TEXT_BUFFER
        : java.is(plain, java.STRING)
          ? plain
          : refined(plain, this.facts.ofField("owner" in owner ? owner.owner : owner, name));
      if (!this.javaNames.has(name)) this.javaNames.set(name, this.names.claim(identifier(name)));
      const javaName = this.javaNames.get(name)!;
      table.set(
        name,
        (field = { kind: "field", javaName, type, isGuarded: isGuarded || this.usage.deleted.has(name) }),
      );
    }
    return field;
  }
}
