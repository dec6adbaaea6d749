type Method = "GET" | "POST" | "DELETE";
type Params<Path extends string> = Path extends `${string}:${infer P}/${infer Rest}`
  ? { [K in P]: string } & Params<Rest>
  : Path extends `${string}:${infer P}`
    ? { [K in P]: string }
    : {};
interface Ctx<P = {}> {
  method: Method;
  path: string;
  params: P;
  query: Map<string, string>;
  state: { user?: string; [key: string]: unknown };
  status?: number;
  body?: unknown;
}
type Middleware<P = {}> = (ctx: Ctx<P>, next: () => Promise<void>) => unknown;
class HttpError extends Error {
  static notFound = (what: string) => new HttpError(404, `${what} not found`);
  constructor(
    readonly status: number,
    message?: string,
  ) {
    super(message);
  }
}
class Token<T> {
  declare readonly type: T;
  constructor(readonly label: string) {}
}
class Container {
  #factories = new Map<Token<unknown>, (c: Container) => unknown>();
  #made = new Map<Token<unknown>, unknown>();
  provide<T>(token: Token<T>, factory: (c: Container) => T) {
    this.#factories.set(token, factory);
    return this;
  }
  get<T>(token: Token<T>): T {
    if (!this.#made.has(token)) this.#made.set(token, this.#factories.get(token)!(this));
    return this.#made.get(token) as T;
  }
}
class App {
  private stack: Middleware[] = [];
  use(...middleware: Middleware[]) {
    this.stack = this.stack.concat(middleware);
    return this;
  }
  route<Path extends string>(method: Method, path: Path, handler: (ctx: Ctx<Params<Path>>) => unknown) {
    const pattern = new RegExp("^" + path.replace(/:(\w+)/g, "(?<$1>[^/]+)") + "$");
    return this.use(async (ctx, next) => {
      const match = ctx.method === method && pattern.exec(ctx.path);
      if (!match) return next();
      ctx.body = await handler({ ...ctx, params: { ...match.groups } as Params<Path> });
      ctx.status ??= ctx.body === undefined ? 204 : 200;
    });
  }
  async handle(request: `${Method} /${string}`) {
    const [method, path, search = ""] = request.split(/[ ?]/);
    const query = new Map(
      search
        .split("&")
        .filter((p) => p)
        .map((p) => p.split("=").map(decodeURIComponent) as [string, string]),
    );
    const ctx: Ctx = { method: method as Method, path, params: {}, query, state: {} };
    const dispatch = async (i: number): Promise<void> => {
      if (i === this.stack.length) throw HttpError.notFound(path);
      await this.stack[i](ctx, dispatch.bind(undefined, i + 1));
    };
    await dispatch(0);
    return (({ status, body, state }) => ({ status, body, ...state }))(ctx);
  }
}
const LIMIT = new Token<number>("limit");
const NOTES = new Token<{ limit: number; all: Record<string, string[]> }>("notes");
const container = new Container().provide(NOTES, (c) => ({ limit: c.get(LIMIT) + 1, all: {} })).provide(LIMIT, () => 1);
const app = new App()
  .use(
    async (ctx, next) => {
      try {
        await next();
      } catch (e) {
        Object.assign(ctx, e instanceof HttpError ? { status: e.status, body: e.message } : { status: 500 });
      }
    },
    (ctx, next) => {
      if (ctx.query.has("as")) ctx.state.user = ctx.query.get("as");
      else if (ctx.method !== "GET") throw new HttpError(401);
      return next().then(() => (ctx.state["served"] = true));
    },
  )
  .route("POST", "/notes/:topic", ({ params: { topic }, query }) => {
    const { all, limit } = container.get(NOTES);
    if (all[topic]?.length >= limit) throw new HttpError(409, "full");
    return { index: (all[topic] ??= []).push(query.get("text") ?? "") - 1 };
  })
  .route("GET", "/notes/:topic/:index", async ({ params }) => container.get(NOTES).all[params.topic][+params.index])
  .route("DELETE", "/notes/:topic", (ctx) => void delete container.get(NOTES).all[ctx.params.topic]);
for (const request of [
  "POST /notes/a",
  "POST /notes/a?as=kim&text=caf%C3%A9",
  "POST /notes/a?as=kim",
  "POST /notes/a?as=kim",
  "GET /notes/a/0",
  "DELETE /notes/a?as=lee",
  "GET /notes/a/0",
  "GET /",
] as const)
  console.log(request, await app.handle(request));
