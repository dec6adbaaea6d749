import type { Entries } from "../build/jar-file.ts";
import { ByteReader } from "../model/byte-reader.ts";
import { ConstantPool, Tag } from "../model/constant-pool.ts";

const POOL_OFFSET = 8;
const SERVICES = "META-INF/services/";

/** Moves packages, given as `com/example`, to new names: in class files, their strings, and the names of all files. */
export class Relocation {
  private readonly pattern: RegExp;

  constructor(private readonly moves: ReadonlyMap<string, string>) {
    const names = [...moves.keys()].map((name) => name.replaceAll("/", "[/.]"));
    // In a descriptor a name follows an L, and that may follow the letters of primitives.
    this.pattern = new RegExp(`(?<![\\w/.$])([BCDFIJSZ]*L|/)?(${names.join("|")})([/.])`, "g");
  }

  applyTo(entries: Entries): Entries {
    return new Map(
      [...entries].map(([name, bytes]) => {
        if (!name.startsWith(SERVICES))
          return [this.moved(name), name.endsWith(".class") ? this.movedClass(bytes) : bytes];
        return [
          SERVICES + this.moved(name.slice(SERVICES.length)),
          Buffer.from(this.moved(Buffer.from(bytes).toString())),
        ];
      }),
    );
  }

  private moved(text: string): string {
    return text.replace(this.pattern, (_, before = "", name: string, separator: string) => {
      return before + this.moves.get(name.replaceAll(".", "/"))!.replaceAll("/", separator) + separator;
    });
  }

  private movedClass(bytes: Uint8Array): Uint8Array {
    const pool = new ConstantPool(new ByteReader(bytes.subarray(POOL_OFFSET)));
    const count = (bytes[POOL_OFFSET] << 8) | bytes[POOL_OFFSET + 1];
    const parts = [bytes.subarray(0, POOL_OFFSET + 2)];
    let end = POOL_OFFSET + 2;
    for (let index = 1; index < count; index++) {
      const tag = pool.tag(index);
      // The second half of a long or a double.
      if (tag === undefined) continue;
      const entry = pool.entry(index);
      // As Latin-1, every byte of a text that is not ASCII stays as it is.
      const moved = tag === Tag.utf8 ? Buffer.from(this.moved(entry.toString("latin1")), "latin1") : entry;
      parts.push(Buffer.from(tag === Tag.utf8 ? [tag, moved.length >> 8, moved.length & 0xff] : [tag]), moved);
      end += entry.length + (tag === Tag.utf8 ? 3 : 1);
    }
    return Buffer.concat([...parts, bytes.subarray(end)]);
  }
}

/** The outermost packages that these files have classes in. */
export function packagesOf(entries: Entries): string[] {
  const classes = [...entries.keys()].filter((name) => name.endsWith(".class") && name.includes("/"));
  const all = [...new Set(classes.map((name) => name.slice(0, name.lastIndexOf("/"))))];
  return all.filter((name) => !all.some((outer) => name.startsWith(`${outer}/`)));
}
