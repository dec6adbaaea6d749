import type { ByteReader } from "../../model/byte-reader.ts";
import { type ConstantPool, Tag } from "../../model/constant-pool.ts";

/** What the JVM must find for an instruction to run. A use of a class has no name and no descriptor. */
export interface Reference {
  readonly use: "class" | "new" | "field" | "staticField" | "virtual" | "static" | "special";
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
  /** Whether javac took the owner of a method for an interface. */
  readonly onInterface: boolean;
}

export interface Instruction {
  readonly offset: number;
  readonly opcode: number;
  /** A lambda's own method comes first. */
  readonly references: readonly Reference[];
  readonly constant?: number | string;
  readonly local?: number;
  /** Of a lambda's call site: what it captures, and what it makes. */
  readonly site?: string;
  /** The offsets that it may jump to. A switch's default comes last. */
  readonly targets?: readonly number[];
  readonly keys?: readonly number[];
}

// prettier-ignore
export const Op = {
  aconstNull: 1, iconstM1: 2, iconst0: 3, iconst5: 8, lconst0: 9, dconst0: 14, dconst1: 15, bipush: 16, sipush: 17,
  ldc: 18, ldcW: 19, ldc2W: 20, iload: 21, aload: 25, iload0: 26, aload3: 45, istore: 54, astore: 58, istore0: 59,
  astore3: 78, dup: 89, iinc: 132, ifeq: 153, ifne: 154, ifIcmpeq: 159, ifIcmpne: 160, goto: 167, jsr: 168,
  tableswitch: 170, lookupswitch: 171, ireturn: 172, return: 177, getstatic: 178, putstatic: 179, getfield: 180,
  putfield: 181, invokevirtual: 182, invokespecial: 183, invokestatic: 184, invokeinterface: 185, invokedynamic: 186,
  new: 187, newarray: 188, anewarray: 189, athrow: 191, checkcast: 192, instanceof: 193, wide: 196,
  multianewarray: 197, ifnull: 198, ifnonnull: 199, gotoW: 200,
} as const;

/** By opcode, from `getstatic`. */
// prettier-ignore
const MEMBER_USES = ["staticField", "staticField", "field", "field", "virtual", "special", "static", "virtual"] as const;
/** By the kind of a method handle, from 1 (JVMS 5.4.3.5). */
// prettier-ignore
const HANDLE_USES = ["field", "staticField", "field", "staticField", "virtual", "static", "special", "special", "virtual"] as const;
const NONE: readonly Reference[] = [];

/** Decodes a method's bytecode. `bootstraps` has the constants that each lambda is made from. */
export function readInstructions(code: ByteReader, pool: ConstantPool, bootstraps: readonly number[][]): Instruction[] {
  const instructions: Instruction[] = [];
  while (!code.isAtEnd) {
    const offset = code.offset;
    const first = code.u1();
    const opcode = first === Op.wide ? code.u1() : first;
    const operands = readLocal(opcode, code, first === Op.wide) ?? readJump(opcode, code, offset);
    instructions.push({ offset, opcode, references: NONE, ...(operands ?? readOther(opcode, code, pool, bootstraps)) });
  }
  return instructions;
}

/** The classes that a descriptor names. */
export function classesIn(descriptor: string): Reference[] {
  return [...descriptor.matchAll(/L([^;]+);/g)].map(([, name]) => classReference(name));
}

export function classReference(owner: string, use: "class" | "new" = "class"): Reference {
  return { use, owner, name: "", descriptor: "", onInterface: false };
}

export function parameterTypes(descriptor: string): string[] {
  return descriptor.slice(1, descriptor.indexOf(")")).match(/\[*(?:L[^;]+;|\w)/g) ?? [];
}

function readLocal(opcode: number, code: ByteReader, isWide: boolean): Partial<Instruction> | undefined {
  if (opcode >= Op.iload0 && opcode <= Op.aload3) return { local: (opcode - Op.iload0) % 4 };
  if (opcode >= Op.istore0 && opcode <= Op.astore3) return { local: (opcode - Op.istore0) % 4 };
  const hasIndex = (opcode >= Op.iload && opcode <= Op.aload) || (opcode >= Op.istore && opcode <= Op.astore);
  if (!hasIndex && opcode !== Op.iinc) return undefined;
  const local = isWide ? code.u2() : code.u1();
  if (opcode === Op.iinc) code.bytes(isWide ? 2 : 1);
  return { local };
}

function readJump(opcode: number, code: ByteReader, offset: number): Partial<Instruction> | undefined {
  const int = (): number => code.u4() | 0;
  if ((opcode >= Op.ifeq && opcode <= Op.jsr) || opcode === Op.ifnull || opcode === Op.ifnonnull) {
    return { targets: [offset + code.bytes(2).readInt16BE()] };
  }
  if (opcode === Op.gotoW) return { targets: [offset + int()] };
  if (opcode !== Op.tableswitch && opcode !== Op.lookupswitch) return undefined;
  code.bytes(3 - (offset % 4));
  const otherwise = int();
  const first = int();
  const cases =
    opcode === Op.tableswitch
      ? code.list((index) => [first + index, int()], int() - first + 1)
      : code.list(() => [int(), int()], first);
  const jumps = [...cases.map(([, jump]) => jump), otherwise];
  return { keys: cases.map(([key]) => key), targets: jumps.map((jump) => offset + jump) };
}

function readOther(
  opcode: number,
  code: ByteReader,
  pool: ConstantPool,
  bootstraps: readonly number[][],
): Partial<Instruction> {
  if (opcode >= Op.iconstM1 && opcode <= Op.iconst5) return { constant: opcode - Op.iconst0 };
  if (opcode >= Op.getstatic && opcode <= Op.invokeinterface) {
    const references = [memberAt(pool, code.u2(), MEMBER_USES[opcode - Op.getstatic])];
    if (opcode === Op.invokeinterface) code.u2();
    return { references };
  }
  switch (opcode) {
    case Op.dconst0:
    case Op.dconst1:
      return { constant: opcode - Op.dconst0 };
    case Op.bipush:
      return { constant: code.bytes(1).readInt8() };
    case Op.sipush:
      return { constant: code.bytes(2).readInt16BE() };
    case Op.ldc:
      return constantAt(pool, code.u1());
    case Op.ldcW:
    case Op.ldc2W:
      return constantAt(pool, code.u2());
    case Op.invokedynamic: {
      const entry = pool.entry(code.u4() >>> 16);
      const site = pool.text(pool.entry(entry.readUInt16BE(2)).readUInt16BE(2));
      const used = bootstraps[entry.readUInt16BE()].flatMap((index) => constantAt(pool, index).references ?? []);
      return {
        site,
        references: [...used.filter(({ name }) => name), ...used.filter(({ name }) => !name), ...classesIn(site)],
      };
    }
    case Op.new:
      return { references: [classReference(pool.className(code.u2()), "new")] };
    case Op.anewarray:
    case Op.checkcast:
    case Op.instanceof:
      return constantAt(pool, code.u2());
    case Op.multianewarray:
      return constantAt(pool, code.bytes(3).readUInt16BE());
    case Op.newarray:
      code.u1();
      return {};
    default:
      return {};
  }
}

function constantAt(pool: ConstantPool, index: number): Partial<Instruction> {
  const entry = pool.entry(index);
  switch (pool.tag(index)) {
    case Tag.integer:
      return { constant: entry.readInt32BE() };
    case Tag.double:
      return { constant: entry.readDoubleBE() };
    case Tag.string:
      return { constant: pool.text(entry.readUInt16BE()) };
    case Tag.class: {
      const name = pool.className(index);
      return { references: name.startsWith("[") ? classesIn(name) : [classReference(name)] };
    }
    case Tag.methodType:
      return { references: classesIn(pool.text(entry.readUInt16BE())) };
    case Tag.methodHandle: {
      const member = memberAt(pool, entry.readUInt16BE(1), HANDLE_USES[entry[0] - 1]);
      return { references: [member, ...classesIn(member.descriptor)] };
    }
    default:
      return {};
  }
}

function memberAt(pool: ConstantPool, index: number, use: Reference["use"]): Reference {
  const entry = pool.entry(index);
  const nameAndType = pool.entry(entry.readUInt16BE(2));
  return {
    use,
    owner: pool.className(entry.readUInt16BE()),
    name: pool.text(nameAndType.readUInt16BE()),
    descriptor: pool.text(nameAndType.readUInt16BE(2)),
    onInterface: pool.tag(index) === Tag.interfaceMethod,
  };
}
