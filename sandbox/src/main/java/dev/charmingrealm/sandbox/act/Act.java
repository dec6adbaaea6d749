package dev.charmingrealm.sandbox.act;

import java.util.function.Predicate;

/**
 * One row of the table. `usage` is its name and arguments. `source` names the classes of CraftBukkit 1.20.1 that raise
 * its events: each is `<name>.patch` under `paper-server/nms-patches/` in PaperMC/Paper at 193398c0ff.
 */
record Act(String usage, String source, Predicate<Scene> steps) {
    String name() {
        return usage.split(" ")[0];
    }

    boolean takes(int arguments) {
        return arguments >= usage.split(" <").length - 1 && arguments < usage.split(" ").length;
    }
}
