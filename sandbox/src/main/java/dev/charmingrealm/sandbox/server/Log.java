package dev.charmingrealm.sandbox.server;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Writes all logging to standard output, in Paper's format. */
public final class Log {
    public static final Logger SERVER = Logger.getLogger("Minecraft");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");

    private Log() {
    }

    /** Ends the process at once, saving nothing. */
    public static Error crash(String reason, Throwable cause) {
        SERVER.log(Level.SEVERE, reason, cause);
        Runtime.getRuntime().halt(1);
        return new AssertionError(reason);
    }

    static void install() {
        Logger root = Logger.getLogger("");
        Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
        root.addHandler(new Printer());
    }

    private static final class Printer extends Handler {
        private final java.util.logging.Formatter parameters = new java.util.logging.SimpleFormatter();

        @Override
        public void publish(LogRecord entry) {
            int level = entry.getLevel().intValue();
            if (level < Level.INFO.intValue()) {
                return;
            }
            String name = level >= Level.SEVERE.intValue() ? "ERROR"
                : level >= Level.WARNING.intValue() ? "WARN" : "INFO";
            StringWriter text = new StringWriter();
            PrintWriter writer = new PrintWriter(text);
            writer.println("[" + TIME.format(LocalTime.now()) + " " + name + "]: " + parameters.formatMessage(entry));
            if (entry.getThrown() != null) {
                entry.getThrown().printStackTrace(writer);
            }
            System.out.print(text);
        }

        @Override
        public void flush() {
            System.out.flush();
        }

        @Override
        public void close() {
            flush();
        }
    }
}
