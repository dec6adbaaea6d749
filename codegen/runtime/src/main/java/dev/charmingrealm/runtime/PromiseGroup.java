package dev.charmingrealm.runtime;

/** One call of {@code Promise.all}, {@code allSettled}, {@code any} or {@code race}. */
final class PromiseGroup {

    enum Kind {
        ALL,
        ALL_SETTLED,
        ANY,
        RACE,
    }

    private final Kind kind;
    private final JsPromise<Object> outcome = new JsPromise<>();
    private final JsArray<Object> results = JsArray.empty();
    /** The unsettled members, and one more until all have been listed. */
    private int waiting = 1;

    private PromiseGroup(Kind kind) {
        this.kind = kind;
    }

    static JsPromise<Object> start(Kind kind, Object promises) {
        PromiseGroup group = new PromiseGroup(kind);
        try {
            JsIterator.each(promises, group::add);
            group.countDown();
        } catch (Throwable thrown) {
            group.outcome.fail(Errors.caught(thrown));
        }
        return group.outcome;
    }

    private void add(Object member) {
        int index = results.appendHole().length() - 1;
        waiting++;
        JsPromise.resolve(member).subscribe((fulfilled, value) -> {
            if (kind == Kind.RACE || kind == (fulfilled ? Kind.ANY : Kind.ALL)) {
                outcome.settle(fulfilled, value);
            } else {
                results.setSlot(index, kind == Kind.ALL_SETTLED ? describe(fulfilled, value) : value);
                countDown();
            }
        });
    }

    private static JsRecord describe(boolean fulfilled, Object value) {
        return new JsRecord()
            .with("status", fulfilled ? "fulfilled" : "rejected")
            .with(fulfilled ? "value" : "reason", value);
    }

    private void countDown() {
        waiting--;
        if (waiting == 0 && kind == Kind.ANY) {
            outcome.fail(new JsAggregateError(results, "All promises were rejected"));
        } else if (waiting == 0 && kind != Kind.RACE) {
            outcome.complete(results);
        }
    }
}
