// case: the order of construction
const t = (s: string) => (console.log(s), s);
class A {
  a = t("A field");
  constructor() {
    t("A body");
  }
}
class B extends A {
  b = t("B field");
  constructor() {
    t("before super");
    super();
    t("B body");
  }
}
new B();

// case: a redeclared field replaces the inherited one
class A {
  name = "a";
  seen = this.name;
  who() {
    return this.name;
  }
}
class B extends A {
  override name = "b";
}
const a: A = new B();
console.log(a.name, a.who(), a);

// case: a field redeclared with a narrower type
class Pet {
  legs = 4;
}
class Dog extends Pet {
  bark() {
    return "woof";
  }
}
class Home {
  constructor(public pet: Pet) {}
}
class Kennel extends Home {
  declare pet: Dog;
}
console.log(new Kennel(new Dog()).pet.bark());

// case: locals computed before super
class A {
  constructor(public s: string) {}
}
class B extends A {
  n: number;
  constructor(text: string) {
    const parts = text.split(",");
    if (!text) throw new Error("empty");
    super(parts[0]);
    this.n = parts.length;
  }
}
console.log(new B("x,y"));

// case: an inherited constructor with defaults and a rest
class A {
  xs: number[];
  constructor(
    public a = 1,
    ...xs: number[]
  ) {
    this.xs = xs;
  }
}
class B extends A {
  b = this.a + 1;
}
console.log(new B(), new B(5, 6, 7));

// case: a parameter property and its parameter part ways
class A {
  constructor(
    public n: number,
    private readonly s = "d",
    protected o?: boolean,
  ) {
    n++;
    this.n *= 10;
    console.log(n);
  }
}
console.log(new A(1));

// case: an early return from a constructor
class A {
  s = "short";
  constructor(n: number) {
    if (n < 1) return;
    this.s = "long";
  }
}
console.log(new A(0), new A(1));

// case: super through three levels and inside an arrow
class A {
  f(n: number) {
    return "A" + n;
  }
}
class B extends A {}
class C extends B {
  override f(n: number) {
    return [n, n + 1].map((x) => super.f(x)).join();
  }
}
console.log(new C().f(1));

// case: an override with fewer or more parameters
class A {
  f(a: number, b: string) {
    return a + b;
  }
}
class B extends A {
  override f() {
    return "none";
  }
}
class C extends A {
  override f(a: number, b: string, c = "!") {
    return b + a + c;
  }
}
console.log([new A(), new B(), new C()].map((o: A) => o.f(1, "x")));

// case: an override with wider parameters and a narrower result
class A {
  f(n: number): number | string | null {
    return null;
  }
}
class B extends A {
  override f(n: number | string): number {
    return +n;
  }
}
const a: A = new B();
console.log(a.f(1), new B().f("2") + 1);

// case: an override of a void method returns a value
class A {
  f(): void {}
}
class B extends A {
  override f() {
    return 5;
  }
}
const a: A = new B();
a.f();
console.log(new B().f());

// case: each override has its own default
class A {
  f(n = 1) {
    return n;
  }
}
class B extends A {
  override f(n = 2) {
    return super.f() * 10 + n;
  }
}
console.log((new B() as A).f());

// case: abstract methods, fields and accessors
abstract class S {
  abstract readonly sides: number;
  abstract get area(): number;
  abstract name(): string;
  toString() {
    return `${this.name()} ${this.sides} ${this.area}`;
  }
}
class Q extends S {
  sides = 4;
  get area() {
    return 9;
  }
  name() {
    return "q";
  }
}
class T extends S {
  get sides() {
    return 3;
  }
  area = 2;
  name() {
    return "t";
  }
}
console.log(`${new Q()}, ${new T()}`);

// case: accessors in compound assignments
class A {
  private v = 1;
  get n() {
    console.log("get");
    return this.v;
  }
  set n(x) {
    console.log("set", x);
    this.v = Math.min(x, 5);
  }
}
const a = new A();
console.log(a.n++, (a.n += 10), (a.n = 99), a.n);

// case: a setter takes a wider type than the getter gives
class A {
  #n = 0;
  get n(): number {
    return this.#n;
  }
  set n(v: number | string) {
    this.#n = Number(v);
  }
}
const a = new A();
a.n = "12";
console.log(a.n + 1);

// case: an overridden accessor calls super
class A {
  protected v = 1;
  get n() {
    return this.v;
  }
  set n(x) {
    this.v = x;
  }
}
class B extends A {
  override get n() {
    return super.n * 2;
  }
  override set n(x) {
    super.n = x + 1;
  }
}
const a: A = new B();
a.n = 4;
console.log(a.n);

// case: private names are separate in a subclass
class A {
  #v = "a";
  #m() {
    return 1;
  }
  a() {
    return this.#v + this.#m();
  }
}
class B extends A {
  #v = "b";
  v = "public";
  #m() {
    return 2;
  }
  b() {
    return this.#v + this.#m();
  }
}
const b = new B();
console.log(b.a(), b.b(), b);

// case: a private brand check
class A {
  #id = 1;
  static is(o: object) {
    return #id in o;
  }
  same(o: A) {
    return this.#id === o.#id;
  }
}
console.log(A.is(new A()), A.is({}), new A().same(new A()));

// case: private accessors and statics
class A {
  static #count = 0;
  static #next() {
    return ++A.#count;
  }
  #raw = A.#next();
  get #twice() {
    return this.#raw * 2;
  }
  set #twice(n) {
    this.#raw = n / 2;
  }
  go() {
    return ((this.#twice += 1), this.#raw);
  }
}
console.log(new A().go(), new A().go());

// case: statics run where the class stands
console.log("before");
class A {
  static a = (console.log("a"), 1);
  static {
    console.log("block", this.a);
    A.a++;
  }
  static b = A.a * 10;
}
console.log("after", A.b);

// case: inherited statics
class A {
  static n = 1;
  static hi() {
    return "hi";
  }
}
class B extends A {
  static override hi() {
    return super.hi() + "!";
  }
}
A.n = 2;
console.log(B.n, B.hi(), A.hi());

// case: a static accessor for a singleton
class S {
  private static it?: S;
  hits = 0;
  private constructor() {
    console.log("made");
  }
  static get instance() {
    return (S.it ??= new S());
  }
}
S.instance.hits++;
S.instance.hits++;
console.log(S.instance);

// case: one name for a static and an instance member
class A {
  static size = 1;
  size = 2;
  static of() {
    return "static";
  }
  of() {
    return "instance";
  }
}
console.log(A.size, new A().size, A.of(), new A().of());

// case: a builder returns this
class A {
  parts: string[] = [];
  a(): this {
    this.parts.push("a");
    return this;
  }
}
class B extends A {
  b() {
    this.parts.push("b");
    return this;
  }
}
console.log(new B().a().b().a().parts);

// case: instanceof through a hierarchy
abstract class A {}
class B extends A {}
class C extends B {}
class D {}
for (const v of [new B(), new C(), new D(), {}, [], null, 1] as unknown[])
  console.log(v instanceof A, v instanceof C, v instanceof Object, v instanceof Array);

// case: a class expression
const P = class {
  constructor(public n: number) {}
};
const Q = class Named extends P {
  copy() {
    return new Named(this.n + 1);
  }
};
console.log(new P(1), new Q(1).copy());

// case: a registry of classes
interface S {
  area(): number;
}
class Q {
  constructor(private n: number) {}
  area() {
    return this.n ** 2;
  }
}
class L {
  area() {
    return 0;
  }
}
const kinds: Record<string, new (n: number) => S> = { Q, L };
console.log(Object.keys(kinds).map((k) => new kinds[k](3).area()));

// case: instanceof a class in a parameter
class A {
  a = 1;
}
class B {
  b = 2;
}
const only = <T>(xs: unknown[], C: abstract new () => T) => xs.filter((x): x is T => x instanceof C);
console.log(only([new A(), new B(), 1], B));

// case: a method chosen by name
class C {
  n = 1;
  inc() {
    this.n++;
  }
  dbl() {
    this.n *= 2;
  }
}
const c = new C();
for (const m of ["inc", "dbl", "dbl"] as const) c[m]();
console.log(c.n);

// case: Object.assign fills an instance
class U {
  name = "";
  age = 0;
  tag?: string;
  constructor(init: Partial<U>) {
    Object.assign(this, init);
  }
}
console.log(new U({ age: 3, tag: "t" }), new U({}));

// case: conversion through toString and valueOf
class M {
  constructor(private n: number) {}
  valueOf() {
    return this.n;
  }
  toString() {
    return "$" + this.n;
  }
}
const a = new M(2),
  b = new M(10);
console.log(`${a}`, "" + a, a < b, +b, [a, b].join(), String({}), Number(a));

// case: a class with an index signature
class Bag {
  [k: string]: number;
  total = 0;
}
const b = new Bag();
b.x = 1;
b["y"] = 2;
console.log(b, b.x + b.total);

// case: a function uses a class declared further down
function make() {
  return new Late(2);
}
class Late {
  constructor(public n: number) {}
}
console.log(make());

// case: an interface merged from two declarations
interface A {
  a: number;
}
interface A {
  b: string;
}
class C implements A {
  a = 1;
  b = "b";
}
const xs: A[] = [new C(), { b: "", a: 0 }];
console.log(xs.map((x) => x.a + x.b));

// case: a cycle of instances prints
class N {
  next: N = this;
  kids: N[] = [];
}
const n = new N();
n.kids.push(new N());
console.log(n);

// case: this in a static method is the class it was called on
class A {
  static label = "a";
  static show() {
    return this.label;
  }
  static make() {
    return new this();
  }
}
class B extends A {
  static override label = "b";
}
console.log(A.show(), B.show(), B.make());

// case: a write to an inherited static makes a new one
class A {
  static n = 1;
}
class B extends A {}
B.n++;
console.log(A.n, B.n);

// case: an anonymous subclass made in place
abstract class T {
  abstract run(): number;
  twice() {
    return this.run() * 2;
  }
}
const make = (n: number) =>
  new (class extends T {
    run() {
      return n++;
    }
  })();
const t = make(4);
console.log(t.twice(), t.twice());

// case: a class made by a function is new each time
function make(tag: string) {
  return class {
    static count = 0;
    tag = tag;
  };
}
const A = make("a"),
  B = make("b");
A.count++;
console.log(new A().tag, new B().tag, B.count, new A() instanceof B);

// case: statics through a class value
class A {
  static id = "a";
  static parse(s: string) {
    return s.length;
  }
}
class B {
  static id = "b";
  static parse(s: string) {
    return +s;
  }
}
for (const C of [A, B]) console.log(C.id, C.parse("42"));

// case: a clone through the constructor property
class A {
  constructor(public n: number) {}
  clone(): this {
    return new (this.constructor as new (n: number) => this)(this.n);
  }
}
class B extends A {}
console.log(new B(1).clone(), new B(1).constructor === B);

// case: a method replaced on one instance
class A {
  f() {
    return 1;
  }
  g() {
    return this.f() + 1;
  }
}
const a = new A();
a.f = () => 10;
console.log(a.g(), new A().g());

// case: Symbol.toPrimitive and toStringTag
class T {
  [Symbol.toPrimitive](hint: string) {
    return hint === "number" ? 1 : hint;
  }
}
class G {
  get [Symbol.toStringTag]() {
    return "Tagged";
  }
}
console.log(+new T(), `${new T()}`, new T() + "", String(new G()));

// case: a subclass of Array
class Stack<T> extends Array<T> {
  peek() {
    return this[this.length - 1];
  }
}
const s = new Stack<number>();
s.push(1, 2);
console.log(s.peek(), s.length, [...s], Array.isArray(s));

// case: a subclass of Set
class Tags extends Set<string> {
  override add(s: string) {
    return super.add(s.toLowerCase());
  }
}
const t = new Tags(["A", "a"]);
t.add("B");
console.log([...t], t.size, t instanceof Set);

// case: a base constructor calls an override before its fields exist
class A {
  constructor() {
    this.init();
  }
  init() {}
}
class B extends A {
  s: string | undefined = "set";
  n = 5;
  override init() {
    console.log(this.s, this.n);
  }
}
new B().init();

// case: an initialiser wipes what the base constructor stored
class A {
  constructor() {
    this.init();
  }
  init() {}
}
class B extends A {
  n = 0;
  s?: string;
  override init() {
    this.n = 7;
    this.s = "x";
  }
}
console.log(new B());

// case: super called in either branch
class A {
  constructor(public n: number) {}
}
class B extends A {
  constructor(c: boolean) {
    if (c) super(1);
    else super(2);
  }
}
console.log(new B(true), new B(false));
