interface Page<T> {
  items: T[];
  next?: string | null;
}
interface Response {
  status: number;
  headers: Map<string, string>;
  text(): Promise<string>;
}
type Transport = (url: string) => Promise<Response>;
interface RawIssue {
  issue_id: number;
  created_at: string;
  label_names: string[];
  assigned_to: { user_name: string } | null;
}
type Camel<S> = S extends `${infer A}_${infer B}` ? `${A}${Capitalize<Camel<B>>}` : S;
type Camelized<T> = T extends (infer E)[]
  ? Camelized<E>[]
  : T extends object
    ? { [K in keyof T as Camel<K>]: Camelized<T[K]> }
    : T;
function camelize<T>(value: T): Camelized<T> {
  if (Array.isArray(value)) return value.map((v) => camelize(v)) as Camelized<T>;
  if (value === null || typeof value !== "object") return value as Camelized<T>;
  const out: Record<string, unknown> = {};
  for (const key in value) out[key.replace(/_(\w)/g, (_, c) => c.toUpperCase())] = camelize(value[key]);
  return out as Camelized<T>;
}
const toQuery = (params: Record<string, string | number | null | undefined>) =>
  Object.entries(params)
    .filter(([, v]) => v != null)
    .map((pair) => pair.map((p) => encodeURIComponent(p!)).join("="))
    .join("&");
class Stream<T> implements AsyncIterable<T> {
  constructor(private source: AsyncIterable<T>) {}
  [Symbol.asyncIterator]() {
    return this.source[Symbol.asyncIterator]();
  }
  private via<U>(step: (source: AsyncIterable<T>) => AsyncIterable<U>) {
    return new Stream(step(this));
  }
  map<U>(f: (item: T) => U | Promise<U>) {
    return this.via(async function* (source) {
      for await (const item of source) yield await f(item);
    });
  }
  filter(keep: (item: T) => unknown) {
    return this.via(async function* (source) {
      for await (const item of source) if (keep(item)) yield item;
    });
  }
  async take(count = Infinity) {
    const items: T[] = [];
    for await (const item of this) if (items.push(item) >= count) break;
    return items;
  }
}
class Client {
  constructor(private transport: Transport) {}
  private async get<T>(url: string): Promise<T> {
    const response = await this.transport(url);
    switch (Math.floor(response.status / 100)) {
      case 2:
        return JSON.parse(await response.text());
      case 5:
        await new Promise((resolve) => setTimeout(resolve, Number(response.headers.get("retry-after") ?? 0)));
        return this.get(url);
      default:
        throw new Error(`HTTP ${response.status}: ${await response.text()}`);
    }
  }
  private async *pages<T>(path: string) {
    let cursor: Page<T>["next"];
    try {
      do {
        const page: Page<T> = await this.get(`${path}?${toQuery({ size: 3, cursor })}`);
        yield* page.items;
        cursor = page.next;
      } while (cursor);
    } finally {
      console.log("closed at", cursor);
    }
  }
  list<T>(path: string) {
    return new Stream(this.pages<T>(path)).map(camelize);
  }
}
const issues: RawIssue[] = Array.from({ length: 8 }, (_, i) => ({
  issue_id: i + 1,
  created_at: new Date(2e12 + i * 1e9).toJSON(),
  label_names: i % 3 ? ["bug"] : [],
  assigned_to: i % 2 ? { user_name: `dev${i}` } : null,
}));
let calls = 0;
const client = new Client(async (url) => {
  console.log("GET", url);
  const reply = (status: number, body: unknown): Response => ({
    status,
    headers: new Map([["retry-after", "2"]]),
    text: async () => JSON.stringify(body),
  });
  if (++calls === 2) return reply(503, "busy");
  if (!url.startsWith("/issues")) return reply(404, { error: "unknown" });
  const start = Number(decodeURIComponent(url).split("#")[1] ?? 0);
  return reply(200, {
    items: issues.slice(start, start + 3),
    next: start + 3 < issues.length ? `#${start + 3}` : null,
  });
});
console.log(
  await client
    .list<RawIssue>("/issues")
    .filter((i) => i.labelNames.length && i.assignedTo)
    .take(2),
);
console.log(
  await client
    .list<RawIssue>("/issues")
    .map(async (i) => new Date(i.createdAt).getUTCMonth() + i.issueId)
    .take(),
);
await client
  .list("/nothing")
  .take()
  .catch((e) => console.log(e.message));
