package dev.charmingrealm.runtime;

/** The iterator of a generator function. */
final class Generator<T> extends JsIterator<T> {

    private final Coroutine body;
    private boolean started;
    private boolean running;
    private boolean finished;
    private Object result;
    private JsIterator<?> delegate;

    Generator(Coroutine body) {
        this.body = body;
    }

    @Override
    public boolean advance() {
        return resume(Coroutine.Resumption.NEXT, null);
    }

    @Override
    public void close() {
        resume(Coroutine.Resumption.RETURN, null);
    }

    @Override
    public Object result() {
        return result;
    }

    @Override
    public JsObject next(Object sent) {
        return toStep(resume(Coroutine.Resumption.NEXT, sent));
    }

    @Override
    public JsObject return_(Object value) {
        return toStep(resume(Coroutine.Resumption.RETURN, value));
    }

    @Override
    public JsObject throw_(Object error) {
        return toStep(resume(Coroutine.Resumption.THROW, error));
    }

    @Override
    String kind() {
        return "Generator";
    }

    private JsObject toStep(boolean yielded) {
        return step(yielded ? current() : result, !yielded);
    }

    private boolean resume(Coroutine.Resumption how, Object value) {
        if (running) {
            throw new JsTypeError("Generator is already running");
        }
        if (finished || (!started && how != Coroutine.Resumption.NEXT)) {
            finished = true;
            if (how == Coroutine.Resumption.THROW) {
                throw Errors.raise(value);
            }
            result = how == Coroutine.Resumption.RETURN ? value : null;
            return false;
        }
        started = true;
        running = true;
        boolean yielded = false;
        try {
            yielded = delegate == null ? settle(body.resume(how, value)) : forward(how, value);
        } finally {
            running = false;
            finished = !yielded;
        }
        return yielded;
    }

    /** Says whether there is a value to yield. */
    private boolean settle(Object first) {
        Object outcome = first;
        // A loop, since a generator may delegate to any number of empty sources in a row.
        while (outcome == Coroutine.YIELDED && body.offered() instanceof Delegation) {
            outcome = pass(((Delegation) body.offered()).source, Coroutine.Resumption.NEXT, null);
            if (delegate != null) {
                return true;
            }
        }
        if (outcome == Coroutine.YIELDED) {
            return produce(body.offered());
        }
        result = outcome;
        return false;
    }

    private boolean forward(Coroutine.Resumption how, Object value) {
        Object outcome = pass(delegate, how, value);
        return delegate != null || settle(outcome);
    }

    /** Leaves {@link #delegate} set if the source yields. If not, resumes the body and gives its outcome. */
    private Object pass(Object source, Coroutine.Resumption how, Object value) {
        Object last;
        try {
            JsIterator<?> iterator = delegate == null ? JsIterator.of(source) : delegate;
            delegate = null;
            boolean isPlain = how == Coroutine.Resumption.NEXT && value == null;
            JsObject step = isPlain ? null : iterator.request(how, value);
            if (isPlain ? iterator.advance() : !Js.truthy(step.$get("done"))) {
                delegate = iterator;
                return produce(isPlain ? iterator.current() : step.$get("value"));
            }
            last = isPlain ? iterator.result() : step.$get("value");
        } catch (Throwable thrown) {
            return body.resume(Coroutine.Resumption.THROW, Errors.caught(thrown));
        }
        return body.resume(how == Coroutine.Resumption.RETURN ? how : Coroutine.Resumption.NEXT, last);
    }
}
