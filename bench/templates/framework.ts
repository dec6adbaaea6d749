// What every copy of service.ts shares.
export interface Entity {
  readonly id: number;
}

export interface Plugin {
  readonly title: string;
  describe(): string;
}

export type Outcome<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problem: string };

export abstract class Service<T extends Entity> {
  private readonly stored = new Map<number, T>();

  get count(): number {
    return this.stored.size;
  }

  protected all(): T[] {
    return [...this.stored.values()];
  }

  protected async load(id: number): Promise<T> {
    const found = this.stored.get(id);
    if (!found) throw new RangeError(`Nothing has the id ${id}`);
    return found;
  }

  protected async save(entity: T): Promise<T> {
    this.stored.set(entity.id, entity);
    return entity;
  }
}
