import { ByteReader } from "../model/byte-reader.ts";
import { ConstantPool } from "../model/constant-pool.ts";
import type { Entries } from "./jar-file.ts";

const POOL_OFFSET = 8;

/** All the names, descriptors and strings of a class file. */
export function textsOf(classFile: Uint8Array): string[] {
  return new ConstantPool(new ByteReader(classFile.subarray(POOL_OFFSET))).allTexts();
}

/** The runtime's classes that `users` name, directly or through others. A name in a string counts too. */
export function usedRuntimeClasses(runtime: Entries, users: Iterable<Uint8Array>): Entries {
  const used = new Map<string, Uint8Array>();
  const pending = [...users];
  for (let classFile = pending.pop(); classFile; classFile = pending.pop()) {
    for (const text of textsOf(classFile)) {
      for (const entry of entriesNamedBy(text)) {
        const found = used.has(entry) ? undefined : runtime.get(entry);
        if (found === undefined) continue;
        used.set(entry, found);
        pending.push(found);
      }
    }
  }
  return used;
}

function entriesNamedBy(text: string): string[] {
  const names = text.match(/dev[/.]charmingrealm[/.]runtime[\w/.$]+/g) ?? [];
  // The runtime finds a built-in that is used as a value, such as `Int32Array`, by that word alone.
  return [...names, `dev/charmingrealm/runtime/Js${text}`].map((name) => `${name.replaceAll(".", "/")}.class`);
}
