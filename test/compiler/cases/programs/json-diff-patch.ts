type Primitive = string | number | boolean | null;
type Json = Primitive | Json[] | JsonObject;
interface JsonObject {
  [key: string]: Json;
}
type Patch = { op: "add" | "replace"; path: string; value: Json } | { op: "remove"; path: string };
const isObject = (v: Json | undefined): v is JsonObject => typeof v === "object" && v !== null && !Array.isArray(v);
function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (k) => Object.prototype.hasOwnProperty.call(b, k) && deepEqual(a[k as keyof typeof a], b[k as keyof typeof b]),
    )
  );
}
function clone<T extends Json>(v: T): T {
  if (Array.isArray(v)) return v.map(clone) as T;
  if (!isObject(v)) return v;
  const copy: JsonObject = {};
  for (const key in v) if (v.hasOwnProperty(key)) copy[key] = clone(v[key] as Json);
  return copy as T;
}
function* diff(a: Json, b: Json, path = ""): Generator<Patch> {
  if (isObject(a) && isObject(b)) {
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
      const at = `${path}/${key.replaceAll("/", "~1")}`;
      if (!(key in b)) yield { op: "remove", path: at };
      else if (a[key] === undefined) yield { op: "add", path: at, value: b[key] };
      else yield* diff(a[key], b[key], at);
    }
  } else if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = a.length - 1; i >= b.length; i--) yield { op: "remove", path: `${path}/${i}` };
    for (const [i, value] of b.entries()) {
      if (i < a.length) yield* diff(a[i], value, path + "/" + i);
      else yield { op: "add", path: `${path}/${i}`, value };
    }
  } else if (a !== b) yield { op: "replace", path, value: b };
}
function apply(doc: Json, patch: Patch): Json {
  const keys = patch.path
    .split("/")
    .slice(1)
    .map((k) => k.replaceAll("~1", "/"));
  const last = keys.pop();
  if (last === undefined) return "value" in patch ? patch.value : null;
  const parent = keys.reduce<Json>((node, k) => (Array.isArray(node) ? node[+k] : (node as JsonObject)[k]), doc);
  if (Array.isArray(parent))
    parent.splice(+last, patch.op === "add" ? 0 : 1, ...(patch.op === "remove" ? [] : [patch.value]));
  else if (isObject(parent)) {
    if (patch.op === "remove") delete parent[last];
    else parent[last] = patch.value;
  }
  return doc;
}
const before = { name: "box", size: [1, 2, 3], tags: { "a/b": true, 10: null, 2: "two" }, owner: { id: 7 } };
const after = JSON.parse(
  '{"name":"box","size":[1,5],"tags":{"a/b":false,"2":"two","new":[{}]},"owner":null,"z":1e21}',
) as Json;
const patches = Array.from(diff(before, after));
console.log(patches);
const patched = patches.reduce(apply, clone<Json>(before));
console.log(JSON.stringify(patched, null, 1), deepEqual(patched, after), deepEqual(before, after), before.size);
