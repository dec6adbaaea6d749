import type { Case } from "../compiler/support/cases.ts";

const RESERVED_IN_JAVA = `abstract assert boolean byte char double final float goto int long native short strictfp
  synchronized throws transient volatile record sealed permits _ $ $read $layout java javax dev org program cases
  wait notify notifyAll getClass hashCode equals clone finalize main initialize args self length`.split(/\s+/);
const CLASSES_OF_JAVA = `Object String Double Integer Boolean Math System Throwable Override SuppressWarnings Class Void
  Number Error Exception RuntimeException Runnable Thread Record Enum Long Character StringBuilder Iterable BigInteger
  Js JsArray JsStruct Keys Cell EventLoop Coroutine Launcher Main MISSING`.split(/\s+/);
const RESERVED_IN_BOTH = `class new default enum static this super null true instanceof import package private public
  interface implements void var yield switch case try throw`.split(/\s+/);
const NOT_LATIN = ["变量", "Größe", "größe", "число", "𠮷", "नाम", "नीम", "ǅ", "a·b", "a\u200db", "℘"];

const NAMES = [...RESERVED_IN_JAVA, ...CLASSES_OF_JAVA, ...NOT_LATIN];
const KEYS = [...NAMES, ...RESERVED_IN_BOTH];
/** TypeScript keeps these from naming a type. */
const TYPE_NAMES = NAMES.filter((name) => name !== "boolean" && name !== "Object");

const each = <T>(items: readonly T[], write: (item: T, index: number) => string, separator = "\n") =>
  items.map(write).join(separator);
const times = (count: number, write: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

export function program(name: string, main: string, others: Record<string, string> = {}): Case {
  return { group: "odd", name, files: { "main.ts": main, ...others } };
}

/** Makes the generated code mention the classes and packages that a name could hide. */
const BUSY = `
  const big = 2n ** 70n, list = [1.5, 2], flag = list.length > 1, table = new Map([["a", flag]]);
  let count = 0;
  const bump = async () => { await null; try { throw ++count; } catch (error) { console.log(error, big, table); } };
  void bump();
  console.log(\`\${list[0] % 1} \${count}\`, list.map((each) => each / 3), list[0] ** 2);`;

export const ODD_NAMES: Case[] = [
  program(
    "variables",
    `${each(NAMES, (name, index) => `let ${name} = ${index};`)}
    function show() { console.log(${each(NAMES, (name) => `${name}++`, ", ")}); ${BUSY} }
    show();`,
  ),
  program(
    "parameters, locals and labels",
    `
    function use(${each(NAMES, (name) => `${name}: string`, ", ")}) { console.log(${NAMES.join(" + ")}); ${BUSY} }
    use(${each(NAMES, (_, index) => `"${index}"`, ", ")});
    async function wait_() {
      ${each(NAMES, (name) => `const ${name} = await "${name}"; ${name}: for (;;) for (;;) break ${name};`)}
      console.log((() => ${NAMES.join(" + ")})()); ${BUSY}
    }
    void wait_();`,
  ),
  program(
    "functions",
    `${each(NAMES, (name, index) => `function ${name}() { return ${index}; }`)}
    console.log(${each(NAMES, (name) => `${name}()`, ", ")}, [${NAMES.join()}].map((each) => each.name)); ${BUSY}`,
  ),
  program(
    "classes",
    `${each(TYPE_NAMES, (name, index) => `class ${name} { value = ${index}; }`)}
    console.log(${each(TYPE_NAMES, (name) => `new ${name}()`, ", ")}); ${BUSY}`,
  ),
  program(
    "interfaces",
    `${each(
      TYPE_NAMES,
      (name, index) => `interface ${name} { k${index}: number }
    const v${index}: ${name} = { k${index}: 1 }; console.log(v${index});`,
    )} ${BUSY}`,
  ),
  program(
    "members",
    `
    class Fields { ${each(KEYS, (name, index) => `${name} = ${index};`)} busy() { ${BUSY} } }
    class Methods extends Error { ${each(KEYS, (name, index) => `${name}() { return ${index}; }`)} }
    class Accessors { ${each(KEYS, (name, index) => `get ${name}() { return ${index}; } #${name} = 1;`)} }
    class Statics { ${each(
      KEYS.filter((name) => name !== "length"),
      (name, index) => `static ${name} = [${index}];`,
    )} static busy() { ${BUSY} } }
    enum Members { ${KEYS.join()} }
    const literal = { ${each(KEYS, (name, index) => `${name}: ${index}`, ",")} };
    const [fields, methods, accessors] = [new Fields(), new Methods(), new Accessors()];
    ${each(KEYS, (name) => `console.log(fields.${name}, methods.${name}(), accessors.${name}, Members.${name}, literal.${name});`)}
    console.log(JSON.stringify([fields, literal, Members]), Statics.int, Statics.Object, Statics.class);
    fields.busy(); Statics.busy();`,
  ),
  modulesNamed([
    "class",
    "int",
    "java",
    "dev",
    "lang",
    "Object",
    "String",
    "Math",
    "Launcher",
    "con",
    "1st",
    "a b",
    "a.b",
    "a-b",
    "a_b",
    "世界",
    "_",
    "package-info",
    "$",
  ]),
];

function modulesNamed(names: readonly string[]): Case {
  const paths = names.flatMap((name) => [`${name}.ts`, `${name}/${name}.ts`, `${name}/java/index.ts`]);
  const text = (index: number) =>
    `export class Thing { id = ${index}; }\nexport const value = [new Thing(), { at${index}: \`\${${index} / 2}\` }];`;
  return program(
    "files and folders",
    each(paths, (path, index) => `import { value as v${index} } from "./${path}"; console.log(v${index});`),
    Object.fromEntries(paths.map((path, index) => [path, text(index)])),
  );
}

/** Each is past one of the JVM's limits if it is translated naively. */
export const LARGE: Case[] = [
  program(
    "more constants than a class holds",
    `const xs = [${times(34_000, (index) => `${index}.5`, ",")}];
    console.log(xs.length, xs.reduce((sum, x, index) => (sum * 31 + x * index) % 1e9, 0));`,
  ),
  program(
    "a table that uses a parameter",
    `
    function table(base: number) { return { rows: [${times(700, (index) => `{ id: base + ${index}, tags: ["t${index}"] }`, ",")}] }; }
    const words: Record<string, number> = { ${times(4000, (index) => `w${index}: ${index}`, ",")} };
    console.log(table(1).rows.slice(-2), Object.entries(words).slice(1499, 1502));`,
  ),
  program(
    "long top-level code",
    `let total = 0;
    ${times(700, (index) => `const c${index} = ["a", "${index}"].join("-").repeat(2)${index % 99 ? "" : " + total++"};`)}
    await null;
    console.log(total, c0, c693);`,
  ),
  program(
    "long strings and enums",
    `enum Big { ${times(2000, (index) => `M${index}`, ",")} }
    const joined = ${times(80, (index) => `"${"世".repeat(900)}${index}"`, " + ")};
    console.log("${"é世".repeat(40_000)}".length, joined.length, Big[1999], Object.keys(Big).length);`,
  ),
  program(
    "deep code",
    `const pick = (x: number) => { ${times(350, (index) => `if (x === ${index}) return ${index};`, " else ")} };
    console.log(${times(350, () => "pick(349)!", " + ")});`,
  ),
];

const numbered = (count: number, write: (index: number) => string) => times(count, write, " ");

/** Each is one line, with the error that it must give. */
export const TOO_LARGE: Case[] = [
  program(
    "a function",
    `export function f(xs: number[]) { ${numbered(100, () => `xs.push(${"xs[1] % xs[2], ".repeat(60)});`)} } // error RC1016 The function \`f\``,
  ),
  program(
    "parameters",
    `export function f(${numbered(300, (index) => `p${index}: number,`)}) {} // error RC1016 parameter`,
  ),
  program(
    "captured variables",
    `export function f(x: number) { ${numbered(200, (index) => `const v${index} = x / ${index};`)} return () => [${numbered(200, (index) => `v${index},`)}]; } // error RC1016 captured`,
  ),
  program(
    "fields",
    `export class Wide { ${numbered(1000, (index) => `f${index} = ${"Math.random() * 2.5 + ".repeat(10)}${index}.5;`)} } // error RC1016`,
  ),
  program("a name", `export const ${"a".repeat(70_000)} = [1]; // error RC1016 A name`),
  program(
    "nested finally blocks",
    `export function f() { let x = 0; ${"try { x++; } finally {".repeat(20)}${"}".repeat(20)} } // error RC1016`,
  ),
  program("a chain", `export const sum = ${times(3000, () => "1", " + ")}; // error RC1017`),
  program("literals", `export const nest = ${"[".repeat(300)}${"]".repeat(300)}; // error RC1017`),
];
