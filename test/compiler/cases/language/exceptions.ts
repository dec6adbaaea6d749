// case: finally overrides a return and a throw
function a() {
  try {
    return 1;
  } finally {
    return 2;
  }
}
function b() {
  try {
    throw new Error("x");
  } finally {
    return 3;
  }
}
console.log(a(), b());

// case: finally runs on break and continue
for (let i = 0; i < 3; i++) {
  try {
    if (i === 0) continue;
    if (i === 1) break;
  } finally {
    console.log("finally", i);
  }
}

// case: a jump in finally drops the exception
for (let i = 0; i < 2; i++) {
  try {
    throw new Error("lost");
  } finally {
    console.log(i);
    continue;
  }
}

// case: nested finally blocks unwind in order
function f() {
  try {
    try {
      return (console.log("value"), 1);
    } finally {
      console.log("inner");
    }
  } finally {
    console.log("outer");
  }
}
console.log(f());

// case: a throw in finally replaces the first
try {
  try {
    throw new Error("a");
  } catch {
    throw new Error("b");
  } finally {
    throw new Error("c");
  }
} catch (e) {
  console.log((e as Error).message);
}

// case: a hierarchy of errors
class App extends Error {
  constructor(
    m: string,
    readonly code: number,
  ) {
    super(m);
    this.name = "App";
  }
}
class Missing extends App {
  constructor(what: string) {
    super(`${what} missing`, 404);
  }
}
for (const e of [new Missing("x"), new App("y", 1), new TypeError("z")])
  console.log(e instanceof Missing, e instanceof App && e.code, e instanceof Error, `${e}`);

// case: a subclass without a constructor or name
class Plain extends RangeError {}
const e = new Plain("m");
console.log(e.name, e.message, String(e), new Plain().message === "", e instanceof RangeError);

// case: an error named after its class
class Base extends Error {
  constructor(m: string) {
    super(m);
    this.name = this.constructor.name;
  }
}
class Leaf extends Base {}
class Other extends Error {
  constructor() {
    super();
    this.name = new.target.name;
  }
}
console.log(String(new Leaf("m")), String(new Other()));

// case: the prototype repair idiom
class E extends Error {
  constructor(m: string) {
    super(m);
    Object.setPrototypeOf(this, E.prototype);
  }
}
console.log(new E("m") instanceof E);

// case: a rethrow keeps identity
const original = new Error("o");
try {
  try {
    throw original;
  } catch (e) {
    if (e instanceof TypeError) console.log("no");
    else throw e;
  }
} catch (e) {
  console.log(e === original);
}

// case: a chain of causes
const e = new Error("top", { cause: new Error("mid", { cause: "root" }) });
for (let c: unknown = e; c; c = c instanceof Error ? c.cause : undefined)
  console.log(c instanceof Error ? c.message : c);

// case: a message changed on the way up
try {
  try {
    throw new Error("inner");
  } catch (e) {
    (e as Error).message = "ctx: " + (e as Error).message;
    throw e;
  }
} catch (e) {
  console.log(`${e}`);
}

// case: throwing values that are not errors
for (const v of ["text", 42, { code: 7 }, null, undefined])
  try {
    throw v;
  } catch (e) {
    console.log(e, typeof e, e instanceof Error);
  }

// case: an exception crosses library callbacks
try {
  [3, 1].sort(() => {
    throw new SyntaxError("cmp");
  });
} catch (e) {
  console.log(String(e));
}
try {
  "a".replace(/a/, () => {
    throw new Error("rep");
  });
} catch (e) {
  console.log(String(e));
}

// case: an uncaught error ends with status 1 after finally
try {
  console.log("before");
  throw new Error("fatal");
} finally {
  console.log("cleanup");
}

// case: an uncaught error cancels pending work
setTimeout(() => console.log("timer"), 0);
console.log("start");
function boom() {
  throw new Error("x");
}
boom();

// case: a throw from a constructor or an initialiser
function bad(): number {
  throw new Error("init");
}
class A {
  n = bad();
}
let a: A | undefined;
try {
  a = new A();
} catch (e) {
  console.log(a, String(e));
}

// case: variables keep what was assigned before the throw
function f() {
  let step = 0;
  try {
    step = 1;
    JSON.parse("{");
    step = 2;
  } catch {
    step += 10;
  } finally {
    step += 100;
  }
  return step;
}
console.log(f());

// case: Error called without new
try {
  throw Error("plain");
} catch (e) {
  console.log(e instanceof Error, String(e), String(TypeError("t")));
}

// case: an error with a property added by assertion
const e = new Error("io") as Error & { code?: string };
e.code = "ENOENT";
try {
  throw e;
} catch (c) {
  if (c instanceof Error && "code" in c) console.log(c.code);
}

// case: errors as a discriminated union
class A extends Error {
  readonly tag = "a";
  n = 1;
}
class B extends Error {
  readonly tag = "b";
  s = "s";
}
const f = (e: A | B) => (e.tag === "a" ? e.n : e.s);
console.log(f(new A()), f(new B()), JSON.stringify(new A("m")));

// case: an error with accessors and methods named like Java's
class E extends Error {
  getMessage() {
    return "mine";
  }
  getCause() {
    return 1;
  }
  override get message() {
    return "computed";
  }
  override toString() {
    return "E!";
  }
}
const e = new E();
console.log(e.getMessage(), e.getCause(), e.message, `${e}`);

// case: a generic error class
class Failure<T> extends Error {
  constructor(readonly detail: T) {
    super("failed");
  }
}
try {
  throw new Failure([1, 2]);
} catch (e) {
  if (e instanceof Failure) console.log(e.detail);
}

// case: a write to a frozen object throws
const o: { n: number } = Object.freeze({ n: 1 });
try {
  o.n = 2;
} catch (e) {
  console.log(e instanceof TypeError);
}
console.log(o, Object.isFrozen(o));
