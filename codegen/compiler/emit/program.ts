import type { CompileOptions, JavaSource } from "../api.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { ClassDef, Module } from "../ir/program.ts";
import type { ClassDeclaration, ClassMember, Expr, Stmt } from "../java/ast.ts";
import { helper, nameOf, run, staticCall } from "../java/build.ts";
import { printClass } from "../java/printer.ts";
import * as java from "../java/types.ts";
import { Body } from "./body.ts";
import { emitClass } from "./classes.ts";
import { Emitter, type Analyses } from "./emitter.ts";
import { emitEnum } from "./enums.ts";
import { emitFunction } from "./functions.ts";
import { asEntryPoint } from "./java-entries.ts";
import { checkClassLimits } from "./java-limits.ts";
import { evaluationSteps } from "./module-evaluation.ts";
import { emitInterface, emitShape } from "./shapes.ts";

const PLUGIN_BASE = java.classType("org/bukkit/plugin/java/JavaPlugin");
const STATIC = ["public", "static"];

export interface EmittedProgram {
  readonly files: JavaSource[];
  readonly mainClass: string | undefined;
}

export function emitProgram(analyses: Analyses, options: CompileOptions, reporter: Reporter): EmittedProgram {
  const twoPhase = new Set(analyses.program.classes.filter((each) => each.needsBlankInstance));
  for (;;) {
    // Whether a constructor needs statements before `super(…)` shows only in writing it, and changes every `new`.
    const known = twoPhase.size;
    const em = new Emitter(analyses, reporter, options.javaPackage, twoPhase);
    const main = emitDeclarations(em, options.kind);
    if (twoPhase.size > known) continue;
    checkClassLimits(em);
    const files = reporter.isClean ? em.declarations.map((declaration) => printClass(declaration, em.names.all)) : [];
    return { files, mainClass: main?.name.replaceAll("/", ".") };
  }
}

function emitDeclarations(em: Emitter, kind: CompileOptions["kind"]): java.ClassType | undefined {
  const { program } = em.analyses;
  const initializers = new Map(program.modules.map((module) => [module, emitInitializer(em, module)]));
  const classes = program.classes.map((definition) => emitClass(em, definition));
  const steps = evaluationSteps(em, (module) => initializers.get(module)!.length > 0);
  const main = kind === "program" ? emitMain(em, steps) : startPlugin(em, steps);
  const shapes = em.types.concretes.flatMap((family) => (family.kind === "shape" ? [emitShape(em, family)] : []));
  em.declarations.push(
    ...program.modules.flatMap((module) => moduleClass(em, module, initializers.get(module)!)),
    ...classes.map((complete) => complete()),
    ...shapes,
    ...em.types.interfaces.map((family) => emitInterface(em, family)),
    ...program.enums.map((definition) => emitEnum(em, definition)),
  );
  return main;
}

function emitInitializer(em: Emitter, module: Module): ClassMember[] {
  const result = module.initializer.isAsync ? java.OBJECT : java.VOID;
  const signature = { parameters: [], rest: undefined, result };
  const { body } = emitFunction(new Body(em, module), module.initializer, signature);
  return body.length === 0
    ? []
    : [{ kind: "method", modifiers: STATIC, name: "initialize", result, parameters: [], body }];
}

function moduleClass(em: Emitter, module: Module, initializer: readonly ClassMember[]): ClassDeclaration[] {
  const extra = em.extraMembersOf(module);
  const members = [
    ...extra.filter(({ kind }) => kind === "field"),
    ...initializer,
    ...extra.filter(({ kind }) => kind !== "field"),
  ];
  const type = em.names.ofModule(module);
  return members.length === 0
    ? []
    : [{ type, keyword: "final class", interfaces: [], members, sourcePath: module.source.path }];
}

function emitMain(em: Emitter, steps: readonly Stmt[]): java.ClassType {
  const type = em.names.claim("Launcher");
  const program: Expr = {
    kind: "lambda",
    parameters: [],
    body: [run(staticCall(type, "evaluateModules", [], java.VOID))],
    type: java.OBJECT,
  };
  const exit = staticCall(
    java.classType("java/lang/System"),
    "exit",
    [helper("EventLoop.run", java.INT, program)],
    java.VOID,
  );
  const parameters = [{ name: "arguments", type: { kind: "array", element: java.STRING } as const }];
  const main: ClassMember = {
    kind: "method",
    modifiers: STATIC,
    name: "main",
    result: java.VOID,
    parameters,
    body: [run(helper("Intrinsics.receiveArguments", java.VOID, nameOf(parameters[0]))), run(exit)],
  };
  const evaluate: ClassMember = { ...main, name: "evaluateModules", parameters: [], body: steps };
  em.declarations.push({ type, keyword: "final class", interfaces: [], members: [main, evaluate] });
  return type;
}

/** The modules are evaluated when the server loads the plugin's class, so its constructor can use them. */
function startPlugin(em: Emitter, steps: readonly Stmt[]): java.ClassType | undefined {
  const isPlugin = (each: ClassDef): boolean => em.types.isSubtype(em.types.classType(each), PLUGIN_BASE);
  const main = em.analyses.program.classes.find((each) => isPlugin(each) && each.subclasses.length === 0);
  if (main) em.extraMembersOf(main).push({ kind: "initializer", body: asEntryPoint(steps) });
  return main && em.types.classType(main);
}
