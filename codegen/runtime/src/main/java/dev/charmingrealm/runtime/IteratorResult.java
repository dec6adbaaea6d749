package dev.charmingrealm.runtime;

/** The {@code { value, done }} that an iterator's {@code next} gives. */
final class IteratorResult extends JsStruct {

    private static final Keys KEYS = Keys.of("value", "done");

    private Object value;
    private Object done;

    IteratorResult(Object value, boolean done) {
        this.value = value;
        this.done = done;
    }

    @Override
    public Keys $declared() {
        return KEYS;
    }

    @Override
    public Object $read(String key) {
        return "value".equals(key) ? value : "done".equals(key) ? done : MISSING;
    }

    @Override
    public boolean $write(String key, Object stored) {
        if ("value".equals(key)) {
            value = stored;
        } else if ("done".equals(key)) {
            done = stored;
        }
        return KEYS.contains(key);
    }
}
