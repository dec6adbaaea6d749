// case: name and message
const e = new Error("boom");
console.log(e.name, e.message, String(e), `${new Error()}`, new Error().message === "");

// case: the built-in classes
for (const e of [
  new TypeError("t"),
  new RangeError("r"),
  new SyntaxError("s"),
  new ReferenceError("f"),
  new EvalError("e"),
  new URIError("u"),
])
  console.log(e.toString(), e instanceof Error, e instanceof RangeError);

// case: called without new
console.log(Error("a").message, TypeError("b").name);

// case: a cause
const e = new Error("outer", { cause: new Error("inner") });
console.log((e.cause as Error).message, new Error("x").cause, new Error("x", { cause: 5 }).cause);

// case: the stack starts with the headline
console.log(new RangeError("far").stack?.split("\n")[0], typeof new Error().stack);

// case: errors have no enumerable keys
const e = new Error("hidden");
console.log(Object.keys(e), JSON.stringify(e), "message" in e);

// case: a subclass with a name
class HttpError extends Error {
  constructor(readonly status: number) {
    super(`status ${status}`);
    this.name = "HttpError";
  }
}
const e = new HttpError(404);
console.log(String(e), e.status, JSON.stringify(e));

// case: a subclass without a name
class Quiet extends TypeError {}
const e = new Quiet("q");
console.log(e.name, String(e), e instanceof TypeError);

// case: changing the message
const e = new Error("a");
e.message = "b";
e.name = "Renamed";
console.log(String(e));

// case: AggregateError
const e = new AggregateError([new Error("a"), 2], "many");
console.log(e.name, e.message, e.errors.length, e instanceof Error);

// case: throwing other values
for (const value of ["text", 5, null, undefined, { code: 1 }]) {
  try {
    throw value;
  } catch (caught) {
    console.log(caught);
  }
}

// case: a stack overflow is a RangeError
function dive(n: number): number {
  return dive(n + 1) + 1;
}
try {
  dive(0);
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: recursion as deep as Node's
function sum(n: number): number {
  return n === 0 ? 0 : n + sum(n - 1);
}
console.log(sum(9000));

// case: reading from undefined is a TypeError
const words: string[] = [];
try {
  console.log(words[0].length);
} catch (error) {
  console.log(error instanceof TypeError);
}

// case: an uncaught error ends the program
setTimeout(() => console.log("never"), 1);
Promise.resolve().then(() => 1);
console.log("before");
throw new Error("fatal");

// case: an error in a timer ends the program
setTimeout(() => {
  throw new Error("late");
}, 1);
setTimeout(() => console.log("never"), 30);
console.log("start");

// case: process.exit skips the rest
setTimeout(() => console.log("never"), 1);
try {
  console.log("leaving");
  process.exit(3);
} catch {
  console.log("caught");
} finally {
  console.log("finally");
}
