import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { jdkTool } from "../../codegen/build/jdk.ts";
import { serverLibraries } from "../../codegen/sandbox/libraries.ts";
import { DEFAULT_API, serverKind } from "../../codegen/sandbox/servers.ts";
import { builtPlugin } from "../../test/build/built-plugin.ts";
import { liftRateLimits } from "../../test/support/rate-limits.ts";
import { recordTicks, totalOf } from "../../test/e2e/timings.ts";
import { joinServer } from "../../test/support/client.ts";
import { MenuUser } from "../../test/support/menu-user.ts";
import { startServer } from "../../test/support/server.ts";
import { percentile, table } from "../report.ts";
import { compileWithPlugin, inFolder } from "./compiled.ts";

const TICK_MILLIS = 50;
const JITTER_MILLIS = 5;
const PAGES = 100;

/** The browser's queries with 10,000 and 100,000 realms, and then a client who pages through the larger. */
export async function benchmarkBrowser(directory: string): Promise<string> {
  const { classPath, mainClass } = compileWithPlugin(inFolder("browser-queries.ts"), directory);
  const jars = [...classPath, ...serverLibraries(serverKind(DEFAULT_API))].join(delimiter);
  const output = execFileSync(jdkTool("java"), ["-classpath", jars, `-Dfolder=${directory}`, mainClass], {
    encoding: "utf8",
  });
  const rows = ["first", "deep", "search"].map((query) => {
    const figures = [10_000, 100_000].flatMap((realms) => {
      const millis = [...output.matchAll(new RegExp(`^${query} ${realms} (.*)`, "gm"))].map((match) =>
        Number(match[1]),
      );
      return [percentile(millis, 0.5), percentile(millis, 0.99)];
    });
    return [
      query,
      ...[...figures, figures[2] / figures[0], figures[3] / figures[1]].map((figure) => figure.toFixed(2)),
    ];
  });
  const header = ["Query, ms", "10,000: median", "99th", "100,000: median", "99th", "Ratio of medians", "Of 99ths"];
  return `${table(header, rows)}\n\n${await turnPages(directory)}`;
}

/** The server answers a completion in the tick in which it takes the click that was sent with it. */
async function turnPages(directory: string): Promise<string> {
  const folder = join(directory, "server", "plugins", "CharmingRealm");
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(directory, "100000.db"), join(folder, "realms.db"));
  liftRateLimits(join(directory, "server"));
  const server = await startServer({ directory: join(directory, "server"), plugins: [builtPlugin()] });
  try {
    const user = new MenuUser(await joinServer(server, "Alice"));
    const { window, bot } = user.client;
    await user.open("/realm browse", "Page 1");
    const delays: number[] = [];
    const ticks = await recordTicks(server, async () => {
      for (let page = 2; page <= PAGES + 1; page++) {
        await bot.waitForTicks(4);
        // The title is sent after the slots.
        const shown = once(bot._client, "open_window", { signal: AbortSignal.timeout(5000) }).then(() =>
          performance.now(),
        );
        window.click(user.slotOf("Next page")!);
        await user.tick();
        const takenAt = performance.now();
        delays.push((await shown) - takenAt);
        await user.see(`Page ${page}:`);
      }
    });
    // What arrives before the third tick can have begun was sent in the second.
    const inTime = delays.filter((millis) => millis < 3 * TICK_MILLIS - JITTER_MILLIS).length;
    const [median, most] = [0.5, 1].map((share) => percentile(delays, share).toFixed(0));
    const cost = (totalOf(ticks, "plugins_on_processor") / 1e6 / PAGES).toFixed(1);
    return `Of ${PAGES} pages, ${inTime} were sent by the second tick after the click: ${median} ms later at the median, and ${most} at most. Each took ${cost} ms of the main thread.`;
  } finally {
    await server.kill();
  }
}
