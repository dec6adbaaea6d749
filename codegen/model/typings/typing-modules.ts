import { groupByOuter, outerOf, packageOf, simpleNameOf } from "../class-names.ts";
import type { ListedModel } from "../java-class.ts";
import { combineModels } from "../lazy-model.ts";
import { block, ClassPrinter } from "./class-printer.ts";
import { DeclarationPlan } from "./declaration-plan.ts";
import { HELPER_MODULE } from "./helper-module.ts";
import { Inheritance } from "./inheritance.ts";
import { withoutOuterVariables } from "./outer-variables.ts";
import { TypePrinter } from "./type-printer.ts";
import { typedClasses } from "./typed-classes.ts";

/** The text of each `java:` module, by its name. */
export function typingModules(jdk: ListedModel, others: ListedModel): Map<string, string> {
  const model = withoutOuterVariables(combineModels([jdk, others]));
  const typed = typedClasses(jdk, others);
  const inheritance = new Inheritance(model, typed);
  const plan = new DeclarationPlan(inheritance);
  const nested = groupByOuter(typed);
  const packages = new Map<string, string[]>();
  for (const name of typed) {
    if (!outerOf(name)) packages.set(packageOf(name), [...(packages.get(packageOf(name)) ?? []), name]);
  }

  const modules = new Map([["realmc", HELPER_MODULE]]);
  for (const [packageName, classNames] of packages) {
    const types = new TypePrinter(inheritance);
    const printer = new ClassPrinter(inheritance, plan, types, nested);
    const declare = (name: string): string[] => {
      const members = (nested.get(name) ?? []).flatMap(declare);
      const namespace = members.length > 0 ? block(`export namespace ${simpleNameOf(name)}`, members) : [];
      return [...printer.print(model.find(name)!), ...namespace];
    };
    const declarations = classNames.map((name) => declare(name).join("\n"));
    const imports = [...types.imports].map(([module, alias]) => `import * as ${alias} from "./${module}.js";`);
    modules.set(packageName, `${[imports.sort().join("\n"), ...declarations].join("\n\n")}\n`);
  }
  return modules;
}
