// case: classes in a registry, with their statics
interface Component {
  describe(): string;
}
interface ComponentClass {
  new (): Component;
  readonly id: number;
  create(): Component;
}
class Position implements Component {
  static readonly id = 1;
  static create() {
    return new Position();
  }
  describe() {
    return "position";
  }
}
class Health {
  static readonly id = 2;
  static create = () => new Health();
  describe() {
    return "health";
  }
}
const all: ComponentClass[] = [Position, Health];
for (const each of all) console.log(each.name, each.id, each.create().describe(), new each() instanceof each, each);
const byClass = new Map<Function, Component>();
const health = new Health();
byClass.set(health.constructor, health);
console.log(byClass.has(Health), byClass.has(Position), Position.id, Position.name, Object.keys(Health));

// case: this in a static method is the class that it was called on
class Model {
  static count = 0;
  static table = "models";
  static create<T extends Model>(this: { new (): T; count: number }): T {
    this.count++;
    return new this();
  }
  static get label() {
    return `${this.name} in ${this.table}`;
  }
  static describe() {
    return `<${this.label}>`;
  }
  table() {
    return (this.constructor as typeof Model).table;
  }
}
class User extends Model {
  static override table = "users";
  static override describe() {
    return super.describe() + "!";
  }
}
class Admin extends User {}
console.log(User.create(), Admin.create().table(), Admin.create() instanceof User, Model.create());
console.log(Model.count, User.count, Admin.count, Admin.describe(), Model.describe(), Admin);

// case: writing an inherited static gives the subclass its own
class Base {
  static level = 1;
}
class Derived extends Base {}
Base.level = 2;
console.log(Derived.level);
Derived.level = 3;
console.log(Base.level, Derived.level);

// case: cloning through the constructor, and new.target
abstract class Shape {
  readonly made: boolean;
  constructor(public size: number) {
    this.made = new.target === Square;
  }
  scaled(factor: number): this {
    return new (this.constructor as new (size: number) => this)(this.size * factor);
  }
}
class Square extends Shape {}
class Circle extends Shape {}
console.log(new Square(2).scaled(2), new Circle(1).scaled(3), new Square(1).constructor === new Circle(1).constructor);

// case: the constructors of built-in values
const values: unknown[] = [1, "a", [], {}, new Map(), new RangeError("x"), 1n, true];
for (const value of values as object[]) {
  const made = value.constructor;
  console.log(made.name, made === Object, made === Array, made === Map, made === Number, made === RangeError);
}
const kinds = [Error, TypeError, RangeError];
console.log(
  kinds.map((kind) => new RangeError("x") instanceof kind),
  new kinds[1]("y").name,
  String,
);
console.log(
  [...values, null, undefined, () => 1, /x/, new Date(0)].map((each) => Object.prototype.toString.call(each)),
);

// case: a class uses the variables of the function that makes it
function counterClass(step: number, label: string) {
  let made = 0;
  const format = (value: number) => `${label}=${value} of ${made}`;
  class Counter {
    static last: Counter | undefined;
    value = step;
    constructor() {
      made++;
      Counter.last = this;
    }
    next() {
      return format((this.value += step));
    }
    twin() {
      return new Counter();
    }
  }
  return Counter;
}
const [Ones, Tens] = [counterClass(1, "a"), counterClass(10, "b")];
const one = new Ones();
console.log(one.next(), one.twin().next(), new Tens().next(), Ones.last, Tens.last);
console.log(one instanceof Ones, one instanceof Tens, Ones === Tens, one.constructor === Ones);

// case: local classes extend each other, and the base calls an override
function build(scale: number, name: string) {
  abstract class Base {
    readonly first = this.size();
    abstract size(): number;
    toString() {
      return `${name} ${this.first}`;
    }
  }
  class Leaf extends Base {
    size() {
      return scale * 2;
    }
    async later() {
      await null;
      return [1, 2].map((each) => each * scale);
    }
  }
  const leaf = new Leaf();
  scale++;
  return leaf;
}
const [small, large] = [build(1, "small"), build(5, "large")];
console.log(`${small}`, `${large}`, small.size(), await large.later());

// case: a class in a loop, in a method and as an expression
const makers: (() => { show(): string })[] = [];
for (let round = 0; round < 2; round++) {
  class Round {
    static seen = round * 10;
    show() {
      return `${round} ${Round.seen++}`;
    }
  }
  makers.push(() => new Round());
}
console.log(makers.flatMap((make) => [make().show(), make().show()]));
class Outer {
  items = [3, 4];
  cursor() {
    const at = (index: number) => this.items[index];
    return new (class {
      private index = 0;
      next() {
        return at(this.index++);
      }
    })();
  }
}
const cursor = new Outer().cursor();
console.log(cursor.next(), cursor.next(), cursor.next());
const errorClass = (code: number) =>
  class extends Error {
    code = code;
  };
const [Missing, Denied] = [errorClass(404), errorClass(403)];
try {
  throw new Missing("gone");
} catch (error) {
  console.log(error instanceof Denied, error instanceof Missing && error.code, error instanceof Error);
}
