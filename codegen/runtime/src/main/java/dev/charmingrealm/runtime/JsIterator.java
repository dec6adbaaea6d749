package dev.charmingrealm.runtime;

import java.util.function.Consumer;

/** Any iterator or generator. Loops use {@link #advance} and {@link #current}, which make no result objects. */
public abstract class JsIterator<T> {

    private Object current;
    private String kind = "Iterator";

    /** Moves to the next value, and says whether there was one. */
    public abstract boolean advance();

    @SuppressWarnings("unchecked")
    public final T current() {
        return (T) current;
    }

    /** Ends a loop that was left early. */
    public void close() {
        // Only generators and a program's own iterators have anything to release.
    }

    /** A finished generator's return value. */
    public Object result() {
        return null;
    }

    public JsObject next() {
        return next(null);
    }

    public JsObject next(Object sent) {
        return advance() ? step(current, false) : step(null, true);
    }

    public JsObject return_() {
        return return_(null);
    }

    public JsObject return_(Object value) {
        close();
        return step(value, true);
    }

    public JsObject throw_(Object error) {
        close();
        throw new JsTypeError("The iterator does not provide a 'throw' method.");
    }

    @Override
    public String toString() {
        return "[object " + kind().replace("Entries", "Iterator") + "]";
    }

    public static <T> JsIterator<T> of(Object iterable) {
        JsIterator<?> iterator = Iterators.open(iterable);
        if (iterator == null) {
            String name = Conversions.isPrimitive(iterable) && iterable != null
                ? Js.typeOf(iterable) + " " + Conversions.describe(iterable)
                : Js.typeOf(iterable);
            throw new JsTypeError(name + " is not iterable (cannot read property Symbol(Symbol.iterator))");
        }
        return Js.cast(iterator);
    }

    static boolean isIterable(Object value) {
        return (
            (value instanceof JsObject && ((JsObject) value).$has(JsSymbol.ITERATOR_KEY)) ||
            Iterators.openBuiltIn(value) != null
        );
    }

    /** Runs an action on each value, closing the iterator if the action throws. */
    static void each(Object iterable, Consumer<Object> action) {
        JsIterator<Object> iterator = of(iterable);
        while (iterator.advance()) {
            boolean completed = false;
            try {
                action.accept(iterator.current());
                completed = true;
            } finally {
                if (!completed) {
                    iterator.close();
                }
            }
        }
    }

    static JsObject step(Object value, boolean done) {
        return new IteratorResult(value, done);
    }

    final JsObject request(Coroutine.Resumption how, Object value) {
        return how == Coroutine.Resumption.NEXT
            ? next(value)
            : how == Coroutine.Resumption.RETURN ? return_(value) : throw_(value);
    }

    final boolean produce(Object value) {
        current = value;
        return true;
    }

    String kind() {
        return kind;
    }

    final JsIterator<T> named(String name) {
        kind = name;
        return this;
    }
}
