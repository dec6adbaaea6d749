import { join } from "node:path";
import { TestProject } from "../test/package/projects.ts";
import { joinServer } from "../test/support/client.ts";
import { median, table } from "./report.ts";

const SAVES = 10;

/** From a save in a new project to the moment when a player who stayed connected gets the new answer. */
export async function benchmarkDevReload(directory: string): Promise<string> {
  const project = TestProject.init(join(directory, "my-plugin"));
  const server = await project.dev();
  const seconds: number[] = [];
  try {
    const alex = await joinServer(server, "Alex");
    for (let save = 1; save <= SAVES; save++) {
      const [from, start] = [server.log.lines.length, performance.now()];
      project.replace("src/greeting.ts", /!\d*`/, `!${save}\``);
      await server.log.waitFor("Reload complete", { from });
      await alex.command("/hello", `Alex!${save}`);
      seconds.push((performance.now() - start) / 1000);
    }
  } finally {
    await server.stop();
  }
  const figures = [median(seconds), Math.max(...seconds)].map((value) => `${value.toFixed(1)} s`);
  return table(["Saves", "Median", "Slowest"], [[`${SAVES}`, ...figures]]);
}
