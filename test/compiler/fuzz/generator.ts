import { ASYNC_EXPRESSIONS, EXPRESSIONS, GENERAL_EXPRESSIONS, GENERATOR_EXPRESSIONS } from "./expressions.ts";
import type { Fragment, Part } from "./fragment.ts";
import { Random } from "./random.ts";
import { EMPTY_SCOPE, SCOPE_CHANGES, SCOPE_STARTS, insideDeclaration, type Scope } from "./scope.ts";
import { ASYNC_STATEMENTS, CLASSES, DECLARATIONS, FUNCTIONS, GENERATOR_STATEMENTS, STATEMENTS } from "./statements.ts";
import {
  LARGE_INTEGERS,
  OTHER_NUMBERS,
  PRELUDE,
  PRINTABLE_TYPES,
  SMALL_INTEGERS,
  TESTABLE_TYPES,
  TYPE_CHOICES,
  TYPES,
} from "./types.ts";

/** A random program that is well typed, always ends, and prints what it computes. */
export function generateProgram(seed: number): Fragment {
  return new ProgramGenerator(new Random(seed)).program();
}

/** The words of a hole may hold parentheses, as in `@oneOf(a() b(c()))`. */
const HOLE = /@(\w+)(?:\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\))?/g;
const MAX_BLOCK_DEPTH = 3;
const FUEL = 150;

/**
 * Expands rules: TypeScript with holes.
 *
 * - `@number` and any other name in `TYPES` is an expression of that type. `T` is the type that was asked for, `U` and
 *   `V` are random types, and `R` is the result of some function in scope, as is `P`, which is printable.
 * - `$a` is a fresh name.
 * - scope.ts lists the holes that declare things, and `fill` has the rest.
 */
class ProgramGenerator {
  private names = 0;
  private blockDepth = 0;
  private expressionDepth = 0;
  private statementsLeft = 0;
  private readonly numbers: readonly string[];
  private readonly enabled = new Map<string, boolean>();
  private readonly rulePercent: number;

  // Each program uses only some rules and numbers. With all of them, no variable would ever be provably whole.
  constructor(private readonly random: Random) {
    const integers = [...SMALL_INTEGERS, ...LARGE_INTEGERS];
    this.numbers = random.pick([SMALL_INTEGERS, integers, integers, [...integers, ...OTHER_NUMBERS]]);
    this.rulePercent = random.pick([30, 50, 80]);
  }

  program(): Fragment {
    let scope = EMPTY_SCOPE;
    const parts: Part[] = [`let fuel: number = ${FUEL};\n`, ...PRELUDE.map((line) => statement([line]))];
    const add = (rule: string, budget: number) => {
      this.statementsLeft = budget;
      const expanded = this.expand(rule, scope);
      if (!expanded) return;
      parts.push(statement(expanded.parts));
      scope = expanded.scope;
    };
    for (const type of ["number", "number", "string", "numbers", "point", "table", "orEither", "hasX", "items"]) {
      add(`let $a: @type(${type}) = @literal(${type});@let($a ${type})`, 0);
    }
    const globals = scope.variables.map(({ name }) => ({ kind: "argument", simplest: "", parts: [`${name}, `] }));
    for (const rule of CLASSES) add(rule, 2);
    for (let count = 0; count < 4; count++) add(this.random.pick(FUNCTIONS), 5);
    for (let count = 0; count < 6; count++) {
      add(`fuel = ${FUEL}; try { @block } catch ($a) { console.log(String($a)); }`, 10);
      parts.push(statement(["console.log(", ...globals, ");"]));
    }
    return { parts };
  }

  /** Gives nothing if the scope has nothing to fill one of the holes with. */
  private expand(rule: string, scope: Scope, type?: string): { parts: Part[]; scope: Scope } | undefined {
    const text = this.instantiate(rule, scope, type);
    const parts: Part[] = [];
    const outer: Scope[] = [];
    const isOwnFunction = /^(async )?function/.test(rule);
    const original = scope;
    if (isOwnFunction) scope = insideDeclaration(scope);
    let position = 0;
    HOLE.lastIndex = 0;
    for (let hole = HOLE.exec(text); hole; HOLE.lastIndex = position, hole = HOLE.exec(text)) {
      const name = hole[1];
      parts.push(text.slice(position, hole.index));
      // These take no words, so parentheses after them are TypeScript.
      position = hole.index + (name in TYPES || name === "lambda" ? name.length + 1 : hole[0].length);
      const words = hole[2]?.split(" ") ?? [];
      if (name === "end") scope = outer.pop();
      else if (name in SCOPE_CHANGES) scope = SCOPE_CHANGES[name](scope, ...words);
      else if (name in SCOPE_STARTS) {
        outer.push(scope);
        scope = SCOPE_STARTS[name](scope, words[0]);
      } else {
        const part = this.fill(name, words, scope);
        if (part === undefined) return undefined;
        parts.push(part);
      }
    }
    parts.push(text.slice(position));
    return {
      parts,
      scope: isOwnFunction ? { ...original, callables: [...original.callables, scope.callables.at(-1)] } : scope,
    };
  }

  private instantiate(rule: string, scope: Scope, type?: string): string {
    const { random } = this;
    const results = scope.callables.map(({ result }) => result);
    const types = {
      T: type,
      U: random.pick(TYPE_CHOICES),
      V: random.pick(TYPE_CHOICES),
      R: random.pick(results),
      P: random.pick(results.filter((result) => PRINTABLE_TYPES.includes(result))),
    };
    const suffix = /\$[a-z]/.test(rule) ? ++this.names : 0;
    return rule.replace(/\b[TUVRP]\b/g, (letter) => types[letter]).replace(/\$([a-z])/g, `$1${suffix}`);
  }

  private fill(hole: string, words: string[], scope: Scope): Part | undefined {
    const { random } = this;
    const [type] = words;
    switch (hole) {
      case "oneOf":
        return random.pick(words);
      case "oneType":
        return this.expression(random.pick(words), scope);
      case "any":
        return this.expression(random.pick(TYPE_CHOICES), scope);
      case "printable":
        return this.expression(random.pick(PRINTABLE_TYPES), scope);
      case "type":
        return TYPES[type].text;
      case "literal":
        return this.literal(type);
      case "variable":
        return this.variable(type, scope);
      case "place":
        return this.variable(type, { ...scope, variables: scope.variables.filter((each) => each.isMutable) });
      case "wide":
        return { parts: ["(", this.expression(type, scope), ` as ${TYPES[type].text})`] };
      // The checker refuses to test what its syntax shows to be always truthy or never null.
      case "opaque":
        return (
          (TESTABLE_TYPES.includes(type) && random.percent(70) && this.variable(type, scope)) || {
            parts: [`same<${TYPES[type].text}>(`, this.expression(type, scope), ")"],
          }
        );
      case "call":
      case "asyncCall":
        return this.call(type, hole === "asyncCall", scope);
      case "jump":
        return this.jump(scope);
      case "block":
        return this.block(scope);
      case "body":
        return this.body(scope);
      default:
        return this.expression(hole, scope);
    }
  }

  private expression(type: string, scope: Scope): Part | undefined {
    if (type === "sequence") return this.call(type, false, scope);
    const suspending = { plain: [], async: ASYNC_EXPRESSIONS, generator: GENERATOR_EXPRESSIONS }[scope.mode];
    let parts: Part[] | undefined;
    if (this.random.percent([85, 60, 35, 15][this.expressionDepth] ?? 0)) {
      this.expressionDepth++;
      const general = this.random.percent(suspending.length > 0 ? 50 : 0) ? suspending : GENERAL_EXPRESSIONS;
      parts = this.expandAny(
        this.random.percent(25 + suspending.length * 5) ? general : EXPRESSIONS[type],
        scope,
        type,
      )?.parts;
      this.expressionDepth--;
    }
    parts ??= [(this.random.percent(70) && this.variable(type, scope)) || this.literal(type)];
    return { kind: type, simplest: TYPES[type].literals[0], parts };
  }

  private expandAny(rules: readonly string[], scope: Scope, type?: string) {
    for (let attempt = 0; attempt < 8; attempt++) {
      const rule = this.random.pick(rules);
      if (!this.enabled.has(rule)) this.enabled.set(rule, this.random.percent(this.rulePercent));
      const expanded = this.enabled.get(rule) ? this.expand(rule, scope, type) : undefined;
      if (expanded) return expanded;
    }
    return undefined;
  }

  private literal(type: string): string {
    const literal = this.random.pick(type === "number" ? this.numbers : TYPES[type].literals);
    return /^\d/.test(literal) ? `(${literal})` : literal;
  }

  /** Prefers the innermost, which the analyses know most about. */
  private variable(type: string, scope: Scope): string | undefined {
    const candidates = scope.variables.filter((each) => each.type === type);
    return this.random.pick(this.random.percent(60) ? candidates.slice(-3) : candidates)?.name;
  }

  private call(type: string, isAsync: boolean, scope: Scope): Part | undefined {
    const callee = this.random.pick(scope.callables.filter((each) => each.result === type && each.isAsync === isAsync));
    if (!callee) return undefined;
    const values = callee.parameters.flatMap((each) => [", ", this.expression(each, scope)]).slice(1);
    return { parts: [callee.name, "(", ...values, ")"] };
  }

  private jump(scope: Scope): Part | undefined {
    if (scope.jumps.length > 0 && this.random.percent(75)) return this.random.pick(scope.jumps);
    if (scope.result) return { parts: ["return ", this.expression(scope.result, scope), ";"] };
    return scope.mode === "generator" ? "return;" : undefined;
  }

  private body(scope: Scope): Part {
    const { result } = scope;
    const start = `if (--fuel < 0) return ${result ? TYPES[result].literals[0] : ""};\n`;
    return { parts: [start, this.block(scope, result ? "return @T;" : "yield @number;")] };
  }

  private block(scope: Scope, lastRule = "console.log(@variable(number));"): Part {
    const { random, expressionDepth } = this;
    const parts: Part[] = [];
    this.blockDepth++;
    this.expressionDepth = Math.min(expressionDepth, 2);
    const suspending = { plain: STATEMENTS, async: ASYNC_STATEMENTS, generator: GENERATOR_STATEMENTS }[scope.mode];
    for (
      let count = 1 + random.below(4);
      count > 0 && this.blockDepth <= MAX_BLOCK_DEPTH && this.statementsLeft > 0;
      count--
    ) {
      this.statementsLeft--;
      const isDeclaration = random.percent(25);
      const expanded = this.expandAny(
        isDeclaration ? DECLARATIONS : random.percent(20) ? suspending : STATEMENTS,
        scope,
      );
      if (expanded) parts.push(statement(expanded.parts));
      if (expanded && isDeclaration) scope = expanded.scope;
    }
    this.expressionDepth = expressionDepth;
    parts.push(statement(this.expand(lastRule, scope, scope.result).parts));
    this.blockDepth--;
    return { kind: "statement", simplest: "", parts };
  }
}

function statement(parts: readonly Part[]): Fragment {
  return { kind: "statement", simplest: "", parts: [...parts, "\n"] };
}
