import { basename, dirname, resolve } from "node:path";
import { ts } from "ts-morph";
import { versionsHaving } from "../../../model/availability.ts";
import {
  bind,
  directSupertypes,
  erase,
  isInterface,
  isSubclass,
  substitute,
  substituteMethod,
  type Bindings,
} from "../../../model/hierarchy.ts";
import type { ClassModel, JavaField, JavaMethod, TypeSignature } from "../../../model/java-class.ts";
import { formatType, OBJECT } from "../../../model/signature.ts";
import { classOf } from "../../analysis/plausibility.ts";
import type { JavaEnvironment } from "../../api.ts";
import type { Expression } from "../../ir/nodes.ts";
import { lineage, type ClassDef, type Variable } from "../../ir/program.ts";
import { presentMembers, type Type } from "../../ir/types.ts";

const HELPER_MODULE = "realmc";
const OBJECT_METHODS = new Set(["equals", "hashCode", "toString"]);

/** Connects declarations in the generated typings to the Java classes and members that they stand for. */
export class JavaBindings {
  readonly model: ClassModel;
  private readonly directory: string | undefined;
  private readonly targets: readonly string[];
  private readonly packages = new Map<ts.SourceFile, string | undefined>();
  private readonly methodTables = new Map<string, readonly JavaMethod[]>();
  private readonly origins = new Map<Variable, TypeSignature>();

  constructor(environment: JavaEnvironment | undefined) {
    this.model = environment?.model ?? { find: () => undefined };
    this.targets = environment?.targets ?? [];
    this.directory = environment && resolve(environment.typingsDirectory);
  }

  declares(symbol: ts.Symbol): boolean {
    return this.packageOf(symbol) !== undefined;
  }

  isHelper(symbol: ts.Symbol | undefined, name: string): boolean {
    return symbol?.name === name && this.packageOf(symbol) === HELPER_MODULE;
  }

  /** Whether the symbol is a field or method of a Java class. */
  isMember(symbol: ts.Symbol | undefined): boolean {
    return this.ownerOf(symbol) !== undefined;
  }

  ownerOf(member: ts.Symbol | undefined): string | undefined {
    const holder = member?.declarations?.[0]?.parent;
    if (!holder || !(ts.isClassDeclaration(holder) || ts.isInterfaceDeclaration(holder))) return undefined;
    return this.nameOfDeclaration(holder);
  }

  classNameOf(symbol: ts.Symbol): string | undefined {
    const declaration = symbol.declarations?.find(
      (each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each),
    );
    return declaration && this.nameOfDeclaration(declaration as ts.ClassDeclaration);
  }

  supertypesOf(definition: ClassDef): string[] {
    return lineage(definition).flatMap(({ base, javaInterfaces }) => [
      ...(base?.kind === "java" ? [base.className] : []),
      ...javaInterfaces,
    ]);
  }

  /** The Java classes that a value of this type is sure to be an instance of. */
  classesOf(type: Type): string[] {
    const [first = [], ...others] = presentMembers(type).map((member) => {
      const definition = classOf(member);
      return definition ? this.supertypesOf(definition) : member.kind === "java" ? [member.className] : [];
    });
    return first.filter((name) => others.every((names) => names.some((each) => isSubclass(this.model, each, name))));
  }

  isInstance(type: Type, className: string): boolean {
    return this.classesOf(type).some((name) => isSubclass(this.model, name, className));
  }

  /** Declared and inherited methods, with the types that javac sees on the raw class. */
  methodsOf(className: string): readonly JavaMethod[] {
    let methods = this.methodTables.get(className);
    if (!methods) this.methodTables.set(className, (methods = this.collectMethods(className)));
    return methods;
  }

  isOnEveryTarget({ owner, name, descriptor, versions }: JavaMethod): boolean {
    const having = versions && versionsHaving(this.model, owner, name, descriptor);
    return !having || this.targets.every((target) => having.includes(target));
  }

  fieldOf(className: string, name: string): JavaField | undefined {
    const found = this.model.find(className);
    if (!found) return undefined;
    const inherited = (): JavaField | undefined =>
      directSupertypes(found)
        .map((type) => this.fieldOf(type.name, name))
        .find(Boolean);
    return found.fields.find((field) => field.name === name) ?? inherited();
  }

  /** The method that a lambda implements, if the class is a functional interface. */
  functionalMethod(className: string): JavaMethod | undefined {
    if (this.model.find(className)?.kind !== "interface") return undefined;
    const open = this.methodsOf(className).filter((m) => m.flags.has("abstract") && !OBJECT_METHODS.has(m.name));
    return open.length === 1 ? open[0] : undefined;
  }

  /** The Java type that a value came out of Java with, which `number` and `JavaArray` do not show. */
  originOf(value: Expression): TypeSignature | undefined {
    if (value.kind === "javaCall") return value.method.result;
    if (value.kind === "javaField") return value.field.type;
    if (value.kind === "literal" && typeof value.value === "number" && value.value === (value.value | 0))
      return { kind: "primitive", name: "int" };
    if (value.kind === "literal" && typeof value.value === "string" && value.value.length === 1)
      return { kind: "primitive", name: "char" };
    return value.kind === "variable" ? this.origins.get(value.variable) : undefined;
  }

  rememberOrigin(constant: Variable, value: Expression): void {
    const origin = this.originOf(value);
    if (origin) this.origins.set(constant, origin);
  }

  private collectMethods(className: string): JavaMethod[] {
    const found = new Map<string, JavaMethod>();
    const visit = (name: string, args: readonly TypeSignature[]): void => {
      const javaClass = this.model.find(name);
      if (!javaClass) return;
      const bindings: Bindings = bind(javaClass.typeParameters, args);
      const isRaw = javaClass.typeParameters.length > 0 && args.length === 0;
      for (const declared of javaClass.methods) {
        const isOwnOnly = declared.name === "<init>" || (declared.flags.has("static") && isInterface(javaClass));
        if (declared.flags.has("bridge") || (isOwnOnly && name !== className)) continue;
        // A raw class's variables are kept: what is stored as one is the program's own value, not a copy for Java.
        const method = isRaw
          ? { ...declared, typeParameters: [...declared.typeParameters, ...javaClass.typeParameters] }
          : substituteMethod(declared, bindings);
        const key =
          method.name + method.parameters.map(({ type }) => formatType(erase(type, method.typeParameters))).join("");
        if (!found.has(key)) found.set(key, method);
      }
      for (const type of directSupertypes(javaClass)) {
        if (type.name !== OBJECT) visit(type.name, isRaw ? [] : type.args.map((arg) => substitute(arg, bindings)));
      }
    };
    visit(className, []);
    visit(OBJECT, []);
    return [...found.values()];
  }

  private nameOfDeclaration(declaration: ts.ClassDeclaration | ts.InterfaceDeclaration): string | undefined {
    const javaPackage = this.packageOfFile(declaration.getSourceFile());
    if (javaPackage === undefined || javaPackage === HELPER_MODULE) return undefined;
    const names = [declaration.name!.text];
    for (let node: ts.Node = declaration.parent; ts.isModuleBlock(node); node = node.parent.parent) {
      names.unshift(node.parent.name.text);
    }
    const name = `${javaPackage.replaceAll(".", "/")}/${names.join("$")}`;
    return this.model.find(name) ? name : undefined;
  }

  private packageOf(symbol: ts.Symbol): string | undefined {
    const file = symbol.declarations?.[0]?.getSourceFile();
    return file && this.packageOfFile(file);
  }

  private packageOfFile(file: ts.SourceFile): string | undefined {
    if (this.directory === undefined) return undefined;
    if (!this.packages.has(file)) {
      const isTypings = resolve(dirname(file.fileName)) === this.directory;
      this.packages.set(file, isTypings ? basename(file.fileName, ".d.ts") : undefined);
    }
    return this.packages.get(file);
  }
}
