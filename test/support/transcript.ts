const DEFAULT_TIMEOUT_MS = 20_000;
const POLL_MS = 20;

export interface WaitOptions {
  /** Ignores the lines before this index; take it from `lines.length` before acting. */
  readonly from?: number;
  readonly timeoutMs?: number;
}

/** Lines that arrive over time: a server's log, or a client's chat. */
export class Transcript {
  readonly lines: string[] = [];
  private readonly owner: string;
  private ending: string | undefined;

  constructor(owner: string) {
    this.owner = owner;
  }

  get text(): string {
    return this.lines.join("\n");
  }

  /** No more lines will come, so waiting fails at once. */
  end(reason: string): void {
    this.ending ??= reason;
  }

  /** The first line that contains the string or matches the pattern. */
  async waitFor(pattern: string | RegExp, { from = 0, timeoutMs }: WaitOptions = {}): Promise<string> {
    const matches = (line: string) =>
      typeof pattern === "string" ? line.includes(pattern) : line.search(pattern) >= 0;
    const find = () => {
      const line = this.lines.slice(from).find(matches);
      if (line === undefined && this.ending !== undefined) throw new Error(this.ending);
      return line;
    };
    try {
      return await waitUntil(find, "it", timeoutMs);
    } catch (cause) {
      const tail = this.lines.slice(-60).join("\n");
      throw new Error(`${this.owner} never showed ${pattern}. ${(cause as Error).message}\n${tail}`, { cause });
    }
  }
}

/** Polls until `check` gives a truthy value, and returns that value. */
export async function waitUntil<T>(check: () => T, what: string, timeoutMs = DEFAULT_TIMEOUT_MS) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const value = check();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Waited ${timeoutMs} ms for ${what}.`);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
