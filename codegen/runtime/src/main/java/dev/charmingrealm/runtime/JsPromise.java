package dev.charmingrealm.runtime;

import java.util.ArrayList;
import java.util.List;

/** JavaScript's {@code Promise}. Its callbacks run as microtasks of the thread that settles it. */
public class JsPromise<T> {

    enum State {
        PENDING,
        FULFILLED,
        REJECTED,
    }

    /** What the library does when a promise settles. */
    interface Reaction {
        void settled(boolean fulfilled, Object value);
    }

    private State state = State.PENDING;
    private Object value;
    private List<Reaction> reactions;
    private boolean handled;

    JsPromise() {}

    public JsPromise(JsFunction executor) {
        runResolver(executor);
    }

    public static <T> JsPromise<T> resolve() {
        return resolve(null);
    }

    public static <T> JsPromise<T> resolve(Object value) {
        if (value instanceof JsPromise) {
            return Js.cast(value);
        }
        JsPromise<T> promise = new JsPromise<>();
        promise.complete(value);
        return promise;
    }

    public static <T> JsPromise<T> reject() {
        return reject(null);
    }

    public static <T> JsPromise<T> reject(Object reason) {
        JsPromise<T> promise = new JsPromise<>();
        promise.fail(reason);
        return promise;
    }

    public static <T> JsPromise<T> all(Object promises) {
        return Js.cast(PromiseGroup.start(PromiseGroup.Kind.ALL, promises));
    }

    public static <T> JsPromise<T> allSettled(Object promises) {
        return Js.cast(PromiseGroup.start(PromiseGroup.Kind.ALL_SETTLED, promises));
    }

    public static <T> JsPromise<T> any(Object promises) {
        return Js.cast(PromiseGroup.start(PromiseGroup.Kind.ANY, promises));
    }

    public static <T> JsPromise<T> race(Object promises) {
        return Js.cast(PromiseGroup.start(PromiseGroup.Kind.RACE, promises));
    }

    public <R> JsPromise<R> then() {
        return then(null, null);
    }

    public <R> JsPromise<R> then(JsFunction onFulfilled) {
        return then(onFulfilled, null);
    }

    public <R> JsPromise<R> then(JsFunction onFulfilled, JsFunction onRejected) {
        JsPromise<R> next = new JsPromise<>();
        subscribe((fulfilled, result) -> {
            JsFunction handler = fulfilled ? onFulfilled : onRejected;
            if (handler == null) {
                next.settle(fulfilled, result);
                return;
            }
            try {
                next.complete(handler.call(result));
            } catch (Throwable thrown) {
                next.fail(Errors.caught(thrown));
            }
        });
        return next;
    }

    /** For handlers that may be {@code null}. */
    public <R> JsPromise<R> then(Object onFulfilled, Object onRejected) {
        return then(handler(onFulfilled), handler(onRejected));
    }

    public <R> JsPromise<R> catch_(JsFunction onRejected) {
        return then(null, onRejected);
    }

    public JsPromise<T> finally_(JsFunction action) {
        if (action == null) {
            return then();
        }
        JsFunction passValue = settled -> resolve(action.call()).then(ignored -> settled[0]);
        JsFunction passError = settled -> resolve(action.call()).then(ignored -> Errors.raise(settled[0]));
        return then(passValue, passError);
    }

    @Override
    public String toString() {
        return "[object Promise]";
    }

    private static JsFunction handler(Object value) {
        return value instanceof JsFunction ? (JsFunction) value : null;
    }

    final void subscribe(Reaction reaction) {
        handled = true;
        if (state != State.PENDING) {
            schedule(reaction);
            return;
        }
        if (reactions == null) {
            reactions = new ArrayList<>(1);
        }
        reactions.add(reaction);
    }

    /** Resolves the promise, following the result if that is a promise or a thenable. */
    final void complete(Object result) {
        if (result == this) {
            fail(new JsTypeError("Chaining cycle detected for promise #<Promise>"));
        } else if (result instanceof JsPromise) {
            Microtasks.current().add(() -> ((JsPromise<?>) result).subscribe(this::settle));
        } else {
            Object then;
            try {
                then = result instanceof JsObject ? Functions.methodOf(result, "then") : null;
            } catch (Throwable thrown) {
                fail(Errors.caught(thrown));
                return;
            }
            if (then instanceof JsFunction) {
                Microtasks.current().add(() -> runResolver((JsFunction) then));
            } else {
                settle(true, result);
            }
        }
    }

    final void fail(Object reason) {
        settle(false, reason);
    }

    final void settle(boolean fulfilled, Object result) {
        if (state != State.PENDING) {
            return;
        }
        state = fulfilled ? State.FULFILLED : State.REJECTED;
        value = result;
        if (reactions != null) {
            reactions.forEach(this::schedule);
            reactions = null;
        } else if (!fulfilled) {
            Microtasks.current().watch(this);
        }
    }

    private void schedule(Reaction reaction) {
        Microtasks.current().add(() -> reaction.settled(state == State.FULFILLED, value));
    }

    /** Hands {@code resolve} and {@code reject} to a function. Only the first call of either counts. */
    private void runResolver(JsFunction resolver) {
        BooleanCell used = new BooleanCell(false);
        Reaction once = (fulfilled, result) -> {
            if (!used.value) {
                used.value = true;
                if (fulfilled) {
                    complete(result);
                } else {
                    fail(result);
                }
            }
        };
        try {
            resolver.call(
                Functions.of(result -> once.settled(true, result)),
                Functions.of(reason -> once.settled(false, reason))
            );
        } catch (Throwable thrown) {
            once.settled(false, Errors.caught(thrown));
        }
    }

    final State currentState() {
        return state;
    }

    final Object settledValue() {
        return value;
    }

    final boolean isHandled() {
        return handled;
    }
}
