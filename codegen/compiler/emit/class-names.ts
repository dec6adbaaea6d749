import type { ClassDef, EnumDef, Module } from "../ir/program.ts";
import type { Family, ShapeFamily } from "../ir/types.ts";
import { asciiIdentifier, NameTable, pascalCase } from "../java/names.ts";
import { classType, type ClassType } from "../java/types.ts";

/** Java cannot name a class so, nor can Windows name a file so. */
const UNUSABLE = /^(record|sealed|permits|con|prn|aux|nul|com\d|lpt\d)$/i;

/** Gives each generated class its package and a name of its own. */
export class ClassNames {
  readonly all = new Set<string>();
  readonly simpleNames = new Set<string>();
  private readonly root: string;
  private readonly packages = new Map<string, NameTable>();
  private readonly known = new Map<object, ClassType>();

  constructor(javaPackage: string) {
    this.root = javaPackage.replaceAll(".", "/");
  }

  ofClass(definition: ClassDef | EnumDef): ClassType {
    return this.remember(definition, () => this.claim(definition.name, definition.module));
  }

  ofModule(module: Module): ClassType {
    return this.remember(module, () => {
      const name = pascalCase(module.segments.at(-1) ?? "");
      return this.claim(this.tableOf(this.packageOf(module)).has(name) ? `${name}Module` : name, module);
    });
  }

  ofFamily(family: Family): ClassType {
    if (family.kind === "class") return this.ofClass(family.definition);
    return this.remember(family, () => this.claim(nameOf(family), family.naming?.module));
  }

  /** A class that nothing in the source names, beside `module` or else in the root package. */
  claim(wanted: string, module?: Module, subpackage?: string): ClassType {
    const javaPackage = this.packageOf(module) + (subpackage ? `/${subpackage}` : "");
    // A class that starts in lower case could be hidden by a variable, or hide a package.
    const legal = asciiIdentifier(wanted).replace(/^[a-z]/, (letter) => letter.toUpperCase());
    const simpleName = this.tableOf(javaPackage).claim(UNUSABLE.test(legal) ? `${legal}_` : legal);
    this.all.add(`${javaPackage}/${simpleName}`);
    this.simpleNames.add(simpleName);
    return classType(`${javaPackage}/${simpleName}`);
  }

  private packageOf(module: Module | undefined): string {
    const folders = module?.segments.slice(0, -1) ?? [];
    return [this.root, ...folders.map((folder) => asciiIdentifier(folder.toLowerCase()).replace(/^_/, "p_"))].join("/");
  }

  private tableOf(javaPackage: string): NameTable {
    let table = this.packages.get(javaPackage);
    // Some file systems ignore case.
    if (!table) this.packages.set(javaPackage, (table = new NameTable(undefined, (name) => name.toLowerCase())));
    return table;
  }

  private remember(key: object, create: () => ClassType): ClassType {
    let type = this.known.get(key);
    if (!type) this.known.set(key, (type = create()));
    return type;
  }
}

/** `{ kind: "add", … }` is an `Add`. Variants with the same keys share a class, and then a name such as `AddOrMul`. */
function variantName({ names, types }: ShapeFamily): string | undefined {
  const tags = types.map((type) => type.properties.get(names[0])?.tags);
  const words = [...new Set(tags.flatMap((each) => each ?? []))].map(pascalCase);
  const areWords =
    words.length > 0 && words.every((word) => /^[A-Z]/.test(word) && !/^(True|False|Undefined)$/.test(word));
  return areWords && /^(kind|type|_?tag|status|op)$/.test(names[0]) ? words.slice(0, 3).join("Or") : undefined;
}

function nameOf(family: Family): string {
  if (family.kind === "class") return family.definition.name;
  const variant = family.kind === "shape" && (family.naming?.rank ?? 0) < 2 ? variantName(family) : undefined;
  if (variant) return variant;
  if (family.naming?.name) return pascalCase(family.naming.name) || "Shape";
  const parts = family.kind === "union" ? family.members.map(nameOf) : family.names.map(pascalCase);
  return parts.slice(0, 3).join(family.kind === "union" ? "Or" : "") || "Shape";
}
