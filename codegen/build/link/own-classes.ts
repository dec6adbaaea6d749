import { Access } from "../../model/access-flags.ts";
import { ByteReader } from "../../model/byte-reader.ts";
import { Attributes } from "../../model/class-attributes.ts";
import { ConstantPool } from "../../model/constant-pool.ts";
import { type Instruction, readInstructions, type Reference } from "./instructions.ts";

export interface Member {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
  readonly access: number;
}

export interface Method extends Member {
  readonly instructions: readonly Instruction[];
  readonly handlers: readonly { start: number; end: number; target: number; caught?: string }[];
  /** Pairs of an offset and the source line that starts there. */
  readonly lines: readonly number[][];
}

export interface OwnClass {
  readonly name: string;
  readonly access: number;
  /** The superclass, then the interfaces. */
  readonly supertypes: readonly string[];
  readonly sourceFile: string;
  /** By name and descriptor. */
  readonly members: ReadonlyMap<string, Member>;
  readonly methods: readonly Method[];
}

const parsed = new WeakMap<Uint8Array, OwnClass>();

/** The classes that the project compiles, with their code. */
export class OwnClasses {
  readonly byName: ReadonlyMap<string, OwnClass>;
  readonly methods: readonly Method[];
  private readonly extended: ReadonlySet<string>;

  constructor(classFiles: readonly Uint8Array[]) {
    const all = classFiles.map((bytes) => parsed.get(bytes) ?? parsed.set(bytes, parseClass(bytes)).get(bytes)!);
    this.byName = new Map(all.map((each) => [each.name, each]));
    this.methods = all.flatMap(({ methods }) => methods);
    this.extended = new Set(all.flatMap(({ supertypes }) => supertypes));
  }

  /** The member that a reference links to, if it is one of ours. */
  declaring({ owner, name, descriptor }: Pick<Reference, "owner" | "name" | "descriptor">): Member | undefined {
    const found = this.byName.get(owner);
    let member = found?.members.get(name + descriptor);
    for (const supertype of found?.supertypes ?? []) member ??= this.declaring({ owner: supertype, name, descriptor });
    return member;
  }

  /** The nearest supertypes that are not ours. */
  foreignSupertypes(name: string): string[] {
    return this.byName.get(name)?.supertypes.flatMap((supertype) => this.foreignSupertypes(supertype)) ?? [name];
  }

  /** Whether a call that links to the method may run another. */
  mayBeOverridden(method: Member): boolean {
    const isInterface = (this.byName.get(method.owner)!.access & Access.interface) !== 0;
    return isVirtual(method) && (isInterface || this.extended.has(method.owner));
  }
}

/** Whether a method may be called without being named. */
export function isVirtual({ access, name }: Member): boolean {
  return !(access & (Access.static | Access.private)) && name !== "<init>";
}

function parseClass(bytes: Uint8Array): OwnClass {
  const reader = new ByteReader(bytes);
  reader.bytes(8);
  const pool = new ConstantPool(reader);
  const access = reader.u2();
  const owner = pool.className(reader.u2());
  const supertypes = [pool.className(reader.u2()), ...reader.list(() => pool.className(reader.u2()))];
  const readMember = (): [Member, Attributes] => [
    { owner, access: reader.u2(), name: pool.text(reader.u2()), descriptor: pool.text(reader.u2()) },
    new Attributes(reader, pool),
  ];
  const fields = reader.list(readMember).map(([field]) => field);
  const declared = reader.list(readMember);
  const attributes = new Attributes(reader, pool);

  const table = attributes.open("BootstrapMethods");
  const bootstraps = table?.list(() => (table.u2(), table.list(() => table.u2()))) ?? [];
  const methods = declared.map(([method, own]) => ({ ...method, ...readCode(own.open("Code"), pool, bootstraps) }));
  const source = attributes.open("SourceFile");
  const members = new Map([...fields, ...methods].map((member) => [member.name + member.descriptor, member]));
  return { name: owner, access, supertypes, sourceFile: source ? pool.text(source.u2()) : owner, members, methods };
}

function readCode(
  code: ByteReader | undefined,
  pool: ConstantPool,
  bootstraps: readonly number[][],
): Omit<Method, keyof Member> {
  if (!code) return { instructions: [], handlers: [], lines: [] };
  code.u4();
  const instructions = readInstructions(new ByteReader(code.bytes(code.u4())), pool, bootstraps);
  const handlers = code.list(() => {
    const [start, end, target, type] = code.list(() => code.u2(), 4);
    return { start, end, target, caught: type === 0 ? undefined : pool.className(type) };
  });
  const table = new Attributes(code, pool).open("LineNumberTable");
  return { instructions, handlers, lines: table?.list(() => [table.u2(), table.u2()]) ?? [] };
}
