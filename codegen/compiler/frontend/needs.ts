import type { ts } from "ts-morph";

/**
 * Costly forms that code gets only if something else in the program calls for them.
 * - `receivers`: calls pass `this`, since some function takes it from its caller.
 * - `constructors`: instances know their class as a value.
 * - `classObject`: the static members of the hierarchy with this root are properties of the class's value.
 * - `classValue`: this class of a function is used as a value.
 * - `replaceable`: this method is assigned to.
 * - `copied`: the methods of this object literal may end up on another object.
 * - `propertyKey`: this constant's symbol names a property.
 */
export type Need =
  "receivers" | "constructors" | "classObject" | "classValue" | "replaceable" | "copied" | "propertyKey";

/** What lowering has found out. When it finds a need after code was lowered without it, it starts again. */
export class Needs {
  private readonly answers = new Map<Need, Map<ts.Node | undefined, boolean>>();
  private wasLate = false;

  has(need: Need, subject?: ts.Node): boolean {
    const answers = this.answersTo(need);
    if (!answers.has(subject)) answers.set(subject, false);
    return answers.get(subject)!;
  }

  add(need: Need, subject?: ts.Node): void {
    const answers = this.answersTo(need);
    this.wasLate ||= answers.get(subject) === false;
    answers.set(subject, true);
  }

  /** Whether an answer has changed since this was last asked. */
  takeChange(): boolean {
    const { wasLate } = this;
    this.wasLate = false;
    return wasLate;
  }

  private answersTo(need: Need): Map<ts.Node | undefined, boolean> {
    if (!this.answers.has(need)) this.answers.set(need, new Map());
    return this.answers.get(need)!;
  }
}
