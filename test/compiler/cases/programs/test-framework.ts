type TestFn = () => void | Promise<void>;
interface Suite {
  title: string;
  parent?: Suite;
  hooks: TestFn[];
  children: (Suite | Test)[];
}
interface Test {
  title: string;
  fn?: TestFn;
}
class AssertionError extends Error {
  constructor(
    public actual: unknown,
    public expected: unknown,
    verb: string,
  ) {
    super(`expected ${JSON.stringify(actual)} ${verb} ${JSON.stringify(expected)}`);
  }
}
const root: Suite = { title: "", hooks: [], children: [] };
let current = root;
function describe(title: string, body: () => void) {
  const parent = current;
  parent.children.push((current = { title, parent, hooks: [], children: [] }));
  body();
  current = parent;
}
function it(title: string, fn?: TestFn) {
  current.children.push({ title, fn });
}
it.each =
  <A extends unknown[]>(rows: A[]) =>
  (title: string, fn: (...args: A) => void) =>
    rows.forEach((row) =>
      it(
        row.reduce<string>((t, v) => t.replace("%s", String(v)), title),
        () => fn(...row),
      ),
    );
const beforeEach = (fn: TestFn) => current.hooks.push(fn);
class Expectation<T> {
  constructor(
    private actual: T,
    private negated = false,
  ) {}
  get not() {
    return new Expectation(this.actual, !this.negated);
  }
  private verify(pass: boolean, verb: string, expected: unknown) {
    if (pass === this.negated) throw new AssertionError(this.actual, expected, (this.negated ? "not " : "") + verb);
  }
  toBe(expected: T) {
    this.verify(Object.is(this.actual, expected), "to be", expected);
  }
  toEqual(expected: T) {
    this.verify(JSON.stringify(this.actual) === JSON.stringify(expected), "to equal", expected);
  }
  toThrow(this: Expectation<() => unknown>, type: ErrorConstructor | RangeErrorConstructor = Error) {
    let thrown: unknown;
    try {
      this.actual();
    } catch (e) {
      thrown = e;
    }
    this.verify(thrown instanceof type, "to throw", type.name);
  }
}
const expect = <T>(actual: T) => new Expectation(actual);
function spy<A extends unknown[], R>(impl: (...args: A) => R) {
  const calls: A[] = [];
  return { calls, fn: (...args: A): R => (calls.push(args), impl(...args)) };
}
async function run(suite: Suite, indent = "", tally = { passed: 0, failed: 0, todo: 0 }) {
  for (const child of suite.children) {
    if ("children" in child) {
      console.log(indent + child.title);
      await run(child, indent + "  ", tally);
      continue;
    }
    let outcome: keyof typeof tally = child.fn ? "passed" : "todo",
      detail = "";
    try {
      const chain: Suite[] = [];
      for (let s: Suite | undefined = suite; s; s = s.parent) chain.unshift(s);
      for (const hook of chain.flatMap((s) => s.hooks)) await hook();
      await child.fn?.();
    } catch (e) {
      outcome = "failed";
      detail = ` (${(e as Error).constructor.name}: ${(e as Error).message})`;
    }
    tally[outcome]++;
    console.log(`${indent}${{ passed: "✓", failed: "✗", todo: "…" }[outcome]} ${child.title}${detail}`);
  }
  return tally;
}
describe("stack", () => {
  let stack: number[];
  beforeEach(() => {
    stack = [1];
  });
  it("pops", () => expect(stack.pop()).toBe(1));
  it("is wrong on purpose", () => expect(stack).not.toEqual([1]));
  describe("when grown", () => {
    beforeEach(async () => {
      stack.push(await Promise.resolve(2));
    });
    it("maps", () => {
      const double = spy((n: number) => n * 2);
      expect(stack.map((n) => double.fn(n))).toEqual([2, 4]);
      expect(double.calls).toEqual([[1], [2]]);
    });
    it("refuses a negative size", () => expect(() => new Array(-1)).toThrow(RangeError));
    it("shrinks");
  });
  it.each<[number, number, number]>([
    [1, 2, 3],
    [0.1, 0.2, 0.3],
  ])("%s + %s = %s", (a, b, c) => expect(a + b).toBe(c));
});
run(root).then(console.log);
