// The rules for statements. generator.ts explains the `@` holes.
// Every loop has a counter that its body cannot write, or runs over a short copy.

const log = "console.log(@printable, @number);";

export const FUNCTIONS = [
  "function $f($a: @type(U), $b: number = @lambda@number@end): @type(V) { @function(V)@let($a U)@let($b number)@body@end }@callable($f V U)",
  "function $f($a: number, $b: number): number { @function(number)@let($a number)@let($b number)@body@end }@callable($f number number number)",
  "const $f = ($a: @type(U)): @type(V) => { @function(V)@let($a U)@body@end };@callable($f V U)",
  "function $f(...$a: number[]): @type(V) { @function(V)@let($a numbers)@body@end }@callable($f V number number)",
  "function* $f($a: number): Generator<number, void, number | undefined> { @generator@let($a number)@body@end }@callable($f sequence number)",
  "async function $f($a: @type(U)): Promise<@type(V)> { @async(V)@let($a U)@body@end }@asyncCallable($f V U)",
];

/** These declare names for the rest of their block. */
export const DECLARATIONS = [
  ...FUNCTIONS,
  "let $a: @type(U) = @U;@let($a U)",
  "let $a: @type(U) = @U;@let($a U)",
  "const $a: @type(U) = @U;@const($a U)",
  "let $a: number = @literal(number);@let($a number)",
  "let $a: number = @number;@let($a number)",
  "let $a: number | undefined;@let($a orUndefined)",
  "let [$a, $b]: Pair = @pair;@let($a string)@let($b number)",
  "const [$a = @number, , ...$b]: number[] = @numbers;@const($a number)@const($b numbers)",
  "let { x: $a, y: $b = @wide(number) }: Point = @wide(point);@let($a number)@let($b number)",
  "const { tag: $a, ...$b }: Point = @point; console.log($b);@const($a string)",
];

export const STATEMENTS = [
  log,
  log,
  log,
  "console.log(@variable(number), @variable(number));",
  "@place(U) = @U;",
  "@place(U) = @U;",
  "@place(number) = @number;",
  "@place(number) @oneOf(+= -= *= %= |= <<= >>>=) @number;",
  "@place(number)@oneOf(++ --);",
  "@point.x @oneOf(= += *= ^=) @number;",
  "@point.y = @orUndefined;",
  "@pair[1] @oneOf(= -=) @number;",
  "@instance.@oneOf(count level) @oneOf(= += ||=) @number;",
  "@instance.note @oneOf(= ??=) @maybeText;",
  "@table[@oneType(string number)] @oneOf(= += ??=) @number;",
  "@numbers[0] @oneOf(= += |=) @number;",
  "{ const $a: number[] = @numbers; if ($a.length < 6) $a.@oneOf(push unshift)(@number); }",
  "{ const $a: Gaps = @gaps; if ($a.length < 6) $a.push(@orNull); }",
  "{ const $a = new @oneOf(Int32Array Uint8Array Int16Array Uint32Array Float32Array)(2); $a[@number & 1] = @number; console.log($a[0]++, ($a[1] += @number), $a[0] * $a[1]); }",
  "[@place(U), @place(V)] = [@U, @V];",
  "[@place(string), @place(number)] = @pair;",
  "({ x: @place(number), y: @place(orUndefined) } = @point);",
  "@call(R);",
  "console.log(@call(P));",
  "console.log(@call(number));",

  "if (@boolean) { @block }",
  "if (@boolean) { @block } else { @block }",
  "if (@opaque(U)) { @block } else if (@boolean) { @block }",
  "{ let $a: number = @number; if ($a @oneOf(> >=) @literal(number) @oneOf(&& && ||) $a @oneOf(< <=) @literal(number)) { console.log($a @oneOf(+ - * %) @literal(number), -$a); @let($a number)@block } else { @block } }",
  "{ const $a = @wide(orEither); if ($a === null) { @block } else if ($a !== undefined) { @narrowed($a number)@block } }",
  "{ const $a = @wide(maybeText); if ($a) { @narrowed($a string)@block } }",
  '{ const $a = @wide(mixed); if (typeof $a === "number") { @scope@narrowed($a number)@block@end } else if (typeof $a === "string") { @narrowed($a string)@block } }',
  '{ const $a = @wide(unknown); if (typeof $a === "number") { @scope@narrowed($a number)@block@end } else if ($a instanceof Base) { @narrowed($a instance)@block } }',
  '{ const $a = @wide(shape); switch ($a.kind) { case "size": { @scope@let($a.value number)@block@end break; } case "name": { @let($a.value string)@let($a.at point)@block } } }',
  "switch (@wide(number)) { @switch case 0: { @block } case @oneOf(1 -1 0.5): { @block } break; default: { @block } case @wide(number): { @block } }",
  "switch ((@number & 3) as number) { @switch case 0: case 1: { @block } break; case 2: { @block } default: { @block } }",
  'switch (@wide(maybeText)) { @switch case "": { @block } break; case @oneOf(null undefined): { @block } case "a": { @block } }',

  "$l: for (let $a = 0; $a < @oneOf(2 3); $a++) { @loop($l)@const($a number)@block }",
  "$l: for (let $a = @oneOf(2 1); $a @oneOf(> >=) @oneOf(0 -1); $a--) { @loop($l)@const($a number)@block }",
  "$l: for (let $a = 2147483645; $a @oneOf(< <=) 2147483647; $a += @oneOf(1 2)) { @loop($l)@const($a number)@block }",
  "$l: for (let $a: number = @number, $b = 0; $b++ < 3 && $a @oneOf(< <= > !==) @wide(number); $a@oneOf(++ -- *=2 +=1073741824 >>=1)) { @loop($l)@let($a number)@block }",
  "{ const $b: number[] = @numbers.slice(0, 3); $l: for (let $a = 0; $a < $b.length; $a++) { @loop($l)@const($a number)@const($b[$a] number)@block } }",
  "$l: for (let $a of @numbers.slice(0, 3)) { @loop($l)@let($a number)@block }",
  "{ let $b = 0; $l: for (const $a of @iterable) { if (++$b > 3) break; @loop($l)@const($a number)@block } }",
  "$l: for (const $a of @string.slice(0, 2)) { @loop($l)@const($a string)@block }",
  "$l: for (const [$a, $b] of [...@map].slice(0, 2)) { @loop($l)@const($a string)@const($b orNull)@block }",
  "{ let $b = 0; $l: for (const $a in @table) { if (++$b > 3) break; @loop($l)@const($a string)@block } }",
  "{ let $b = 0; $l: for (const $a of @sequence) { if (++$b > 3) break; @loop($l)@const($a number)@block } }",
  "{ let $a = 0; $l: while ($a++ < 3 && @boolean) { @loop($l)@const($a number)@block } }",
  "{ let $a = 0; $l: do { @scope@loop($l)@const($a number)@block@end } while (++$a < 3 && @boolean); }",
  "{ const $b: (() => number)[] = []; $l: for (let $a = 0, $c = 0; $c < 3; $a++, $c++) { @let($a number)$b.push(() => @lambda $a + @number@end); @loop($l)@block } console.log($b.map(($f) => $f())); }",
  "$l: { @label($l)@block }",
  "if (@boolean) @jump",
  "if (@boolean) @jump",
  "if (@boolean) { console.log(@number); @jump }",

  "try { @block } finally { @block }",
  "try { @block if (@boolean) throw new RangeError(@string); @block } catch ($a) { console.log(String($a)); @block }",
  "try { @block } catch { @block } finally { @block }",
  "if (@boolean && @boolean && @boolean) throw new Error(@string);",

  "{ const $a = @sequence; console.log($a.next(), $a.next(@number), @oneOf($a.next() $a.return() $a.throw(Error('in'))), $a.next()); }",
  "@asyncCall(P).then(trace, ($a: unknown) => console.log(String($a)));",
  "(async (): Promise<number> => { @async(number)@body@end })().then(($a) => console.log($a), ($a: unknown) => console.log(String($a)));",
];

export const GENERATOR_STATEMENTS = [
  "yield @number;",
  "yield* @oneType(numbers sequence);",
  "console.log(yield @number);",
];

export const ASYNC_STATEMENTS = ["await @any;", "trace(await @asyncCall(P));"];

/** Stands before the rest of each program. Every call burns fuel, which ends any recursion. */
export const CLASSES = [
  `class Base {
    note: string | null | undefined;
    #level: number = @literal(number);
    constructor(public count: number) {}
    get level(): number { return this.#level; }
    set level(value: number) { this.#level = @lambda@const(value number)(--fuel < 0 ? 0 : value + @number)@end; }
    step($a: number, $b: string = "b"): number { @function(number)@let($a number)@let($b string)@let(this.count number)@let(this.#level number)@body@end }
    describe(): string { return "base " + this.count; }
  }`,
  `class Derived extends Base {
    total: number = @literal(number);
    constructor(count: number, private name: string) { super(count @oneOf(+ * |) @literal(number)); }
    override step($a: number): number { @function(number)@let($a number)@let(this.total number)@let(this.level number)@callable(super.step number number)@body@end }
    override describe(): string { @function(string)@let(this.name string)@callable(super.describe string)@body@end }
  }`,
];
