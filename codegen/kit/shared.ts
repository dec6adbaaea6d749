import { AtomicReference } from "java:java.util.concurrent.atomic";

/**
 * A value that any thread may read or replace. The compiler refuses a program that changes in place what a worker reads
 * from it, so a reader always sees a whole value.
 */
export class Shared<T> {
  /** In a box, so that `undefined` and numbers come back from Java as they went in. */
  private readonly cell: AtomicReference<{ readonly shared: T }>;

  constructor(initial: T) {
    this.cell = new AtomicReference({ shared: initial });
  }

  get(): T {
    return this.cell.get()!.shared;
  }

  set(value: T): void {
    this.cell.set({ shared: value });
  }
}
