package dev.charmingrealm.runtime;

import java.util.Locale;

/** An async generator, or any other source of a {@code for await} loop. */
public abstract class JsAsyncIterator<T> {

    abstract JsPromise<JsObject> request(Coroutine.Resumption how, Object value);

    public JsPromise<JsObject> next() {
        return next(null);
    }

    public JsPromise<JsObject> next(Object sent) {
        return request(Coroutine.Resumption.NEXT, sent);
    }

    public JsPromise<JsObject> return_() {
        return return_(null);
    }

    public JsPromise<JsObject> return_(Object value) {
        return request(Coroutine.Resumption.RETURN, value);
    }

    public JsPromise<JsObject> throw_(Object error) {
        return request(Coroutine.Resumption.THROW, error);
    }

    @Override
    public String toString() {
        return "[object AsyncGenerator]";
    }

    public static <T> JsAsyncIterator<T> of(Object iterable) {
        Object method = iterable instanceof JsObject ? Functions.methodOf(iterable, JsSymbol.ASYNC_ITERATOR_KEY) : null;
        Object source = method instanceof JsFunction ? ((JsFunction) method).call() : iterable;
        if (source instanceof JsAsyncIterator) {
            return Js.cast(source);
        }
        return method instanceof JsFunction
            ? new ProgramIterator<T>(source)
            : new SyncAdapter<T>(JsIterator.of(source));
    }

    /** An object of the program's whose {@code next} method gives promises. */
    private static final class ProgramIterator<T> extends JsAsyncIterator<T> {

        private final Object source;

        ProgramIterator(Object source) {
            this.source = source;
        }

        @Override
        JsPromise<JsObject> request(Coroutine.Resumption how, Object value) {
            Object method = Functions.methodOf(source, how.name().toLowerCase(Locale.ROOT));
            if (method == null && how != Coroutine.Resumption.NEXT) {
                return how == Coroutine.Resumption.THROW
                    ? JsPromise.<JsObject>reject(value)
                    : JsPromise.<JsObject>resolve(JsIterator.step(value, true));
            }
            return JsPromise.resolve(Conversions.toFunction(method).call(value));
        }
    }

    /** Awaits each value of an ordinary iterator. */
    private static final class SyncAdapter<T> extends JsAsyncIterator<T> {

        private final JsIterator<Object> source;

        SyncAdapter(JsIterator<Object> source) {
            this.source = source;
        }

        @Override
        JsPromise<JsObject> request(Coroutine.Resumption how, Object value) {
            try {
                JsObject step = source.request(how, value);
                boolean done = Js.truthy(step.$get("done"));
                return JsPromise.resolve(step.$get("value")).then(arguments -> JsIterator.step(arguments[0], done));
            } catch (Throwable thrown) {
                return JsPromise.reject(Errors.caught(thrown));
            }
        }
    }
}
