package dev.charmingrealm.runtime;

/** The state machine of an async function or a generator. Its members are few, since they hide captured variables. */
public abstract class Coroutine {

    static final Object AWAITING = new Marker("awaiting");
    static final Object YIELDED = new Marker("yielded");

    /** How a suspended coroutine is resumed. */
    enum Resumption {
        NEXT,
        THROW,
        RETURN,
    }

    protected int state;

    private Object transferred;
    private Resumption resumption = Resumption.NEXT;

    /** Runs from {@link #state} to the next suspension or the end. */
    protected abstract Object step() throws Throwable;

    protected final Object await(Object value) {
        transferred = value;
        return AWAITING;
    }

    protected final Object emit(Object value) {
        transferred = value;
        return YIELDED;
    }

    /** The value that resumed the coroutine; throws if an error or a {@code return()} did. */
    protected final Object received() {
        if (resumption == Resumption.NEXT) {
            return transferred;
        }
        throw resumption == Resumption.THROW ? Errors.raise(transferred) : Errors.raise(new ReturnSignal(transferred));
    }

    public final <T> JsPromise<T> async() {
        JsPromise<T> promise = new JsPromise<>();
        drive(promise, Resumption.NEXT, null);
        return promise;
    }

    public final <T> JsIterator<T> generator() {
        return new Generator<>(this);
    }

    public final <T> JsAsyncIterator<T> asyncGenerator() {
        return new AsyncGenerator<>(this);
    }

    /** Gives {@link #AWAITING}, {@link #YIELDED} or the returned value. */
    final Object resume(Resumption how, Object value) {
        resumption = how;
        transferred = value;
        try {
            return step();
        } catch (ReturnSignal signal) {
            return signal.value;
        } catch (Throwable thrown) {
            throw Errors.raise(thrown);
        }
    }

    /** The value that was awaited or yielded. */
    final Object offered() {
        return transferred;
    }

    private void drive(JsPromise<?> promise, Resumption how, Object value) {
        Object outcome;
        try {
            outcome = resume(how, value);
        } catch (Throwable thrown) {
            promise.fail(Errors.caught(thrown));
            return;
        }
        if (outcome == AWAITING) {
            JsPromise.resolve(transferred).subscribe((fulfilled, result) ->
                drive(promise, fulfilled ? Resumption.NEXT : Resumption.THROW, result)
            );
        } else {
            promise.complete(outcome);
        }
    }

    /** Runs a generator's {@code finally} blocks on the way out. */
    private static final class ReturnSignal extends Errors.Signal {

        private static final long serialVersionUID = 1L;
        private final transient Object value;

        ReturnSignal(Object value) {
            super("generator return");
            this.value = value;
        }
    }
}
