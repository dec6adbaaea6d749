import { Command, InvalidArgumentError } from "commander";
import { exitStatusOf } from "../build/exit-status.ts";
import { packageVersion } from "../build/version.ts";

/** Each command is a bundle of its own, so that none waits for the others' code to load. */
interface CommandModules {
  "codegen/cli/run.ts": typeof import("./run.ts");
  "codegen/cli/check.ts": typeof import("./check.ts");
  "codegen/cli/emit.ts": typeof import("./emit.ts");
  "codegen/cli/sandbox.ts": typeof import("./sandbox.ts");
  "codegen/cli/init.ts": typeof import("./init.ts");
  "codegen/cli/build.ts": typeof import("./build.ts");
  "codegen/cli/dev.ts": typeof import("./dev.ts");
  "codegen/cli/plugin.ts": typeof import("./plugin.ts");
}
type Loader = <Entry extends keyof CommandModules>(entry: Entry) => Promise<CommandModules[Entry]>;

/** Runs `realmc` and returns its exit status. */
export function main(args: readonly string[], load: Loader): Promise<number> {
  let status = 0;
  const realmc = new Command("realmc")
    .description("Compiles TypeScript to Java, for Spigot plugins.")
    .version(packageVersion())
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();

  realmc
    .command("init")
    .description("make a new plugin project")
    .argument("<DIR>")
    .option("--from <SPEC>", "where npm gets charming-realm, such as a git URL (default: this installation)")
    .action(async (directory, options) => {
      status = (await load("codegen/cli/init.ts")).init(directory, options);
    });

  realmc
    .command("build")
    .description("write the jar of the project in this folder to dist/")
    .action(async () => {
      status = (await load("codegen/cli/build.ts")).build();
    });

  realmc
    .command("dev")
    .description("run the project on a server in run/, and reload it at each save")
    .option("--port <N>", "the port to listen on", parsePort, 25565)
    .option("--api <VERSION>", "the Minecraft version whose API the sandbox has")
    .option("--server <JAR>", "a real server to run instead of the sandbox")
    .action(async (options) => {
      status = await (await load("codegen/cli/dev.ts")).dev(options);
    });

  realmc
    .command("plugin")
    .description("build the jars of Charming Realm")
    .requiredOption("--out <DIR>", "the folder to write them to")
    .action(async (options) => {
      status = (await load("codegen/cli/plugin.ts")).plugin(options.out);
    });

  realmc
    .command("run")
    .description("compile a program and its imports, and run it on the JVM")
    .argument("<FILE.ts>")
    .argument("[arguments...]", "passed to the program")
    .option("--java-lines", "show Java lines in stack traces instead of TypeScript lines")
    .passThroughOptions()
    .action(async (file, programArguments, options) => {
      status = await (await load("codegen/cli/run.ts")).run(file, programArguments, options);
    });

  realmc
    .command("check")
    .description("report what the compiler would refuse; the exit status is 1 if there is any")
    .argument("<FILE.ts...>")
    .action(async (files) => {
      status = (await load("codegen/cli/check.ts")).check(files);
    });

  realmc
    .command("emit")
    .description("write the Java sources of a program")
    .argument("<FILE.ts>")
    .requiredOption("--out <DIR>", "the folder to write them to")
    .action(async (file, options) => {
      status = (await load("codegen/cli/emit.ts")).emit(file, options.out);
    });

  realmc
    .command("sandbox")
    .description('serve plugins on 127.0.0.1 to a Minecraft 1.20.1 client, until "stop" is typed')
    .option("--dir <D>", "the server's folder", "run")
    .option("--port <N>", "the port to listen on", parsePort, 25565)
    .option("--api <VERSION>", "the Minecraft version whose API plugins see", "1.20.1")
    .option("--api-jar <JAR>", "a real spigot-api jar to use instead of the sandbox's own API classes")
    .option("--plugin <JAR>", "a plugin to load; may be repeated", (jar, jars: string[] = []) => [...jars, jar])
    .action(async (options) => {
      status = await (await load("codegen/cli/sandbox.ts")).sandbox(options);
    });

  return exitStatusOf(async () => {
    await realmc.parseAsync(args, { from: "user" });
    return status;
  });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(text);
}
