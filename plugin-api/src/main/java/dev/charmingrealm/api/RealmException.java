package dev.charmingrealm.api;

/** A refusal. Its message is in the server's language, and is fit to show to a player. */
public final class RealmException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    public RealmException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The message's key in the locale files, such as {@code realm.gone}. */
    public String getKey() {
        return key;
    }
}
