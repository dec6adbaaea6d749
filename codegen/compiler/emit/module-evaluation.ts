import type { Module } from "../ir/program.ts";
import type { Expr, Stmt } from "../java/ast.ts";
import { give, helper, nameOf, NULL_VALUE, run, staticCall } from "../java/build.ts";
import * as java from "../java/types.ts";
import type { Emitter } from "./emitter.ts";

const WAITING_MODULE = java.runtimeType("WaitingModule");

/** Calls each module's initialiser in order. One that imports a module with a top-level `await` waits for that. */
export function evaluationSteps(em: Emitter, hasCode: (module: Module) => boolean): Stmt[] {
  const { evaluationOrder } = em.analyses.program;
  const waiting = new Map<Module, Expr>();
  return evaluationOrder.flatMap((module): Stmt[] => {
    const { isAsync } = module.initializer;
    const initialize = staticCall(em.names.ofModule(module), "initialize", [], java.OBJECT);
    const plain = hasCode(module) ? [run(initialize)] : [];
    const awaited = [...new Set(module.imports)].flatMap((each) => waiting.get(each) ?? []);
    if (awaited.length === 0 && (!isAsync || module === evaluationOrder.at(-1))) return plain;

    const body = isAsync ? [give(initialize)] : [...plain, give(NULL_VALUE)];
    const local = { name: `module${waiting.size + 1}`, type: WAITING_MODULE };
    waiting.set(module, nameOf(local));
    const code: Expr = { kind: "lambda", parameters: [], body, type: java.OBJECT };
    return [{ kind: "local", ...local, value: helper("WaitingModule.start", WAITING_MODULE, code, ...awaited) }];
  });
}
