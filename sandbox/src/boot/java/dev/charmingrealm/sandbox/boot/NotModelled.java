package dev.charmingrealm.sandbox.boot;

/**
 * Something that a real server can do and the sandbox cannot. Not an UnsupportedOperationException, to which both
 * servers and plugins give a meaning.
 */
public final class NotModelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotModelled(String member) {
        super("The sandbox does not model " + member);
    }
}
