package dev.charmingrealm.runtime;

/** The iterator of a generator function. */
final class Generator<T> extends JsIterator<T> {

    private final Coroutine body;
    private boolean started;
    private boolean running;
    private boolean finished;
    private Object result;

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
        Object outcome = null;
        try {
            outcome = body.resume(how, value);
        } finally {
            running = false;
            finished = outcome != Coroutine.YIELDED;
        }
        if (finished) {
            result = outcome;
            return false;
        }
        return produce(body.offered());
    }
}
