export { type CommandHandler, handleCommand } from "./commands.ts";
export { Config } from "./config.ts";
export { fire, listen } from "./events.ts";
export { logError } from "./log.ts";
export { MainThread } from "./main-thread.ts";
export { resourceText } from "./resources.ts";
export { Shared } from "./shared.ts";
export { type WorkerJob, Workers } from "./workers.ts";
