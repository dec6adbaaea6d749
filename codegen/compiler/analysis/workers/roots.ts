import type { ClassModel } from "../../../model/index.ts";
import { findMember, type ClassDef, type FunctionDef, type Module, type Program } from "../../ir/program.ts";
import { presentMembers } from "../../ir/types.ts";
import type { Origin } from "./cells.ts";
import { operandsOfCall } from "./library-model.ts";
import type { PointsTo } from "./points-to.ts";
import { isAsyncEvent, isCalledOnAnyThread, threadOfTasks } from "./server-threads.ts";

/** A function that starts to run off the main thread. */
export interface Root {
  readonly fn: FunctionDef;
  readonly role: string;
}

export function isKit({ segments, source }: Module): boolean {
  return segments[0] === "kit" && /[\\/]codegen[\\/]kit[\\/]/.test(source.path);
}

/** The methods that the server calls on any thread. */
export function entryRoots({ classes }: Program, model: ClassModel): Root[] {
  return classes.flatMap(({ name, members }) =>
    [...members.values()].flatMap((member) => {
      if (member.kind !== "method" || !member.javaEntry) return [];
      const { overrides } = member.javaEntry;
      const fn = member.definition;
      if (overrides) {
        const role = `\`${name}.${member.name}\`, which the server calls on any thread`;
        return isCalledOnAnyThread(model, overrides) ? [{ fn, role }] : [];
      }
      const events = fn.parameters.flatMap(({ type }) => presentMembers(type));
      const isAsync = events.some((type) => type.kind === "java" && isAsyncEvent(model, type.className));
      return isAsync ? [{ fn, role: `\`${name}.${member.name}\`, which handles an asynchronous event` }] : [];
    }),
  );
}

/** The functions that are handed to the kit's workers, to the scheduler's, or by a plugin to a thread of the JDK. */
export function jobRoots(program: Program, pointsTo: PointsTo, model: ClassModel, isPlugin: boolean): Root[] {
  const workers = program.classes.find(({ name, module }) => name === "Workers" && isKit(module));
  const run = workers && methodOf(workers, "run");
  const jobs = run ? [...pointsTo.originsOf(run.parameters[0])] : [];
  // The kit's own threads are the hand-over itself.
  const trusted = new Set(program.modules.filter(isKit).map(({ source }) => source));
  for (const { node, statement } of [...pointsTo.sites.values()].flat()) {
    if (node.kind !== "javaCall" || trusted.has(statement.source)) continue;
    const thread = threadOfTasks(model, node);
    if (thread === "scheduler" || (thread === "jdk" && isPlugin))
      jobs.push(...operandsOfCall(node).flatMap((operand) => [...pointsTo.originsOf(operand)]));
  }
  return [...new Set(jobs.flatMap(taskOf))].map((fn) => ({ fn, role: "the job" }));
}

function taskOf({ source: { code, instanceOf } }: Origin): FunctionDef[] {
  const methods = instanceOf ? ["run", "call"].map((name) => findMember(instanceOf, name)) : [];
  return code ? [code] : methods.flatMap((each) => (each?.kind === "method" && each.javaEntry ? each.definition : []));
}

function methodOf(definition: ClassDef, name: string): FunctionDef | undefined {
  const member = findMember(definition, name);
  return member?.kind === "method" ? member.definition : undefined;
}
