package dev.charmingrealm.runtime;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard output and error. A whole program writes buffered UTF-8; a plugin hands text to the server's log. */
final class Output {

    private static final int BUFFER_CHARS = 1 << 14;
    private static final StringBuilder PENDING = new StringBuilder();

    private static boolean buffering;
    private static volatile boolean muted;

    private Output() {}

    static synchronized void write(String text) {
        if (!buffering) {
            print(System.out, text);
        } else if (!muted) {
            PENDING.append(text);
            if (PENDING.length() > BUFFER_CHARS) {
                flush();
            }
        }
    }

    static synchronized void error(String text) {
        if (!muted) {
            flush();
            print(System.err, text);
        }
    }

    static synchronized void flush() {
        if (PENDING.length() > 0) {
            print(System.out, PENDING.toString());
            PENDING.setLength(0);
        }
    }

    static synchronized void startBuffering() {
        buffering = true;
    }

    static synchronized void stopBuffering() {
        flush();
        buffering = false;
        muted = false;
    }

    static void mute() {
        muted = true;
    }

    static boolean isMuted() {
        return muted;
    }

    private static void print(PrintStream stream, String text) {
        if (buffering) {
            byte[] bytes = Strings.toWellFormed(text).getBytes(StandardCharsets.UTF_8);
            stream.write(bytes, 0, bytes.length);
        } else if (text.endsWith("\n")) {
            // Servers turn println into one log entry.
            stream.println(text.substring(0, text.length() - 1));
        } else {
            stream.print(text);
        }
        stream.flush();
    }
}
