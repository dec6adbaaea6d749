// What compiled programs can use beyond ES2023.

interface Console {
  log(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
  trace(...values: unknown[]): void;
  assert(condition: unknown, ...values: unknown[]): void;
  dir(value: unknown, options?: { depth?: number | null }): void;
  table(data: unknown, columns?: readonly string[]): void;
  group(...label: unknown[]): void;
  groupCollapsed(...label: unknown[]): void;
  groupEnd(): void;
  count(label?: string): void;
  countReset(label?: string): void;
  time(label?: string): void;
  timeEnd(label?: string): void;
}

interface Performance {
  now(): number;
}

interface ProcessOutput {
  write(text: string): boolean;
}

interface Process {
  readonly argv: string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  exitCode: number | undefined;
  readonly stdout: ProcessOutput;
  readonly stderr: ProcessOutput;
  exit(status?: number): never;
  nextTick(callback: () => void): void;
}

declare class TextEncoder {
  encode(text?: string): Uint8Array<ArrayBuffer>;
}

declare class TextDecoder {
  constructor(encoding?: string);
  decode(bytes: Uint8Array | ArrayBuffer): string;
}

interface ErrorConstructor {
  captureStackTrace(target: object, constructor?: unknown): void;
}

declare const console: Console;
declare const performance: Performance;
declare const process: Process;

declare function setTimeout<A extends unknown[]>(callback: (...args: A) => void, delay?: number, ...args: A): number;
declare function setTimeout(callback: (value: undefined) => void, delay?: number): number;
declare function setInterval<A extends unknown[]>(callback: (...args: A) => void, delay?: number, ...args: A): number;
declare function setImmediate<A extends unknown[]>(callback: (...args: A) => void, ...args: A): number;
declare function setImmediate(callback: (value: undefined) => void): number;
declare function clearTimeout(timer: number | undefined): void;
declare function clearInterval(timer: number | undefined): void;
declare function clearImmediate(timer: number | undefined): void;
declare function btoa(text: string): string;
declare function atob(text: string): string;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<T>(value: T): T;

declare namespace NodeJS {
  type Timeout = number;
}
