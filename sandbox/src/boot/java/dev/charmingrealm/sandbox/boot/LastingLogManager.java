package dev.charmingrealm.sandbox.boot;

import java.util.logging.LogManager;

/** The JDK resets logging when a signal ends the process, which would hide all that plugins say as they are disabled. */
public final class LastingLogManager extends LogManager {
    @Override
    public void reset() {
    }
}
