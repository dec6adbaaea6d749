package dev.charmingrealm.runtime;

import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.function.IntFunction;

/** Opens an iterator on each kind of iterable value. */
final class Iterators {

    private Iterators() {}

    /** An iterator over the value, or {@code null} if it is not iterable. */
    static JsIterator<?> open(Object value) {
        if (value instanceof JsIterator) {
            return (JsIterator<?>) value;
        }
        if (!(value instanceof JsArray) && value instanceof JsObject) {
            JsObject object = (JsObject) value;
            Object method = Functions.methodOf(object, JsSymbol.ITERATOR_KEY);
            if (method instanceof JsFunction) {
                Object iterator = ((JsFunction) method).call();
                return iterator instanceof JsIterator ? (JsIterator<?>) iterator : new ProgramIterator(iterator);
            }
            if (object.$get("next") instanceof JsFunction) {
                return new ProgramIterator(object);
            }
        }
        return openBuiltIn(value);
    }

    static JsIterator<?> openBuiltIn(Object value) {
        if (value instanceof JsArray) {
            return ((JsArray<?>) value).values();
        }
        if (value instanceof String) {
            return new CodePoints((String) value);
        }
        if (value instanceof JsMap) {
            return ((JsMap<?, ?>) value).entries();
        }
        if (value instanceof JsSet) {
            return ((JsSet<?>) value).values();
        }
        if (value instanceof JsIterator) {
            return (JsIterator<?>) value;
        }
        if (value instanceof JsTypedArray) {
            return ((JsTypedArray<?>) value).values();
        }
        if (value instanceof Iterable) {
            return ofJava(((Iterable<?>) value).iterator());
        }
        if (value != null && value.getClass().isArray()) {
            return indexed(Array.getLength(value), index -> Interop.fromJava(Array.get(value, index)));
        }
        return null;
    }

    static <T> JsIterator<T> indexed(int length, IntFunction<Object> element) {
        return new JsIterator<T>() {
            private int index;

            @Override
            public boolean advance() {
                return index < length && produce(element.apply(index++));
            }
        }.named("Array Iterator");
    }

    private static JsIterator<Object> ofJava(Iterator<?> source) {
        return new JsIterator<Object>() {
            @Override
            public boolean advance() {
                return source.hasNext() && produce(Interop.fromJava(source.next()));
            }
        };
    }

    static Object checkResult(Object result) {
        if (Conversions.isPrimitive(result)) {
            throw new JsTypeError("Iterator result " + JsString.call(result) + " is not an object");
        }
        return result;
    }

    private static final class CodePoints extends JsIterator<String> {

        private final String text;
        private int index;

        CodePoints(String text) {
            this.text = text;
        }

        @Override
        public boolean advance() {
            if (index >= text.length()) {
                return false;
            }
            int start = index;
            index += Character.charCount(text.codePointAt(start));
            return produce(index == start + 1 ? Strings.of(text.charAt(start)) : text.substring(start, index));
        }

        @Override
        String kind() {
            return "String Iterator";
        }
    }

    /** An object of the program's that has a {@code next} method. */
    private static final class ProgramIterator extends JsIterator<Object> {

        private final Object source;
        private final JsFunction next;
        private Object last;
        private boolean suspended = true;

        ProgramIterator(Object source) {
            this.source = source;
            this.next = Conversions.toFunction(Functions.methodOf(source, "next"));
        }

        @Override
        public boolean advance() {
            suspended = false;
            last = checkResult(next.call());
            if (Js.truthy(Dynamic.get(last, "done"))) {
                return false;
            }
            suspended = true;
            return produce(Dynamic.get(last, "value"));
        }

        @Override
        public void close() {
            if (suspended) {
                suspended = false;
                return_(null);
            }
        }

        @Override
        public Object result() {
            return last == null ? null : Dynamic.get(last, "value");
        }

        @Override
        public JsObject next(Object sent) {
            return (JsObject) checkResult(next.call(sent));
        }

        @Override
        public JsObject return_(Object value) {
            Object method = Functions.methodOf(source, "return");
            return method instanceof JsFunction
                ? (JsObject) checkResult(((JsFunction) method).call(value))
                : step(value, true);
        }

        @Override
        public JsObject throw_(Object error) {
            Object method = Functions.methodOf(source, "throw");
            return method instanceof JsFunction
                ? (JsObject) checkResult(((JsFunction) method).call(error))
                : super.throw_(error);
        }
    }
}
