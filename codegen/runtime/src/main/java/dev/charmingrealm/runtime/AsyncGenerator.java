package dev.charmingrealm.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/** The iterator of an async generator function. Requests queue up and are answered in order. */
final class AsyncGenerator<T> extends JsAsyncIterator<T> {

    private final Coroutine body;
    private final Deque<Request> requests = new ArrayDeque<>();
    private boolean started;
    private boolean finished;
    private JsAsyncIterator<?> delegate;

    AsyncGenerator(Coroutine body) {
        this.body = body;
    }

    @Override
    JsPromise<JsObject> request(Coroutine.Resumption how, Object value) {
        Request request = new Request(how, value);
        requests.add(request);
        if (requests.size() == 1) {
            serve(request);
        }
        return request.answer;
    }

    private void serve(Request request) {
        finished |= !started && request.how != Coroutine.Resumption.NEXT;
        started = true;
        if (request.how == Coroutine.Resumption.RETURN) {
            JsPromise.resolve(request.value).subscribe((fulfilled, value) -> {
                if (finished) {
                    answer(fulfilled, value);
                } else {
                    resume(fulfilled ? Coroutine.Resumption.RETURN : Coroutine.Resumption.THROW, value);
                }
            });
        } else if (!finished) {
            resume(request.how, request.value);
        } else if (request.how == Coroutine.Resumption.THROW) {
            answer(false, request.value);
        } else {
            answer(true, null);
        }
    }

    private void forward(Coroutine.Resumption how, Object sent) {
        JsAsyncIterator<?> source = delegate;
        delegate = null;
        source.request(how, sent).subscribe((fulfilled, step) -> {
            if (!fulfilled) {
                resume(Coroutine.Resumption.THROW, step);
            } else if (Js.truthy(Dynamic.get(step, "done"))) {
                boolean isReturning = how == Coroutine.Resumption.RETURN;
                resume(isReturning ? how : Coroutine.Resumption.NEXT, Dynamic.get(step, "value"));
            } else {
                delegate = source;
                answer(true, Dynamic.get(step, "value"));
            }
        });
    }

    private void delegateTo(Object source) {
        try {
            delegate = JsAsyncIterator.of(source);
            forward(Coroutine.Resumption.NEXT, null);
        } catch (Throwable thrown) {
            resume(Coroutine.Resumption.THROW, Errors.caught(thrown));
        }
    }

    private void resume(Coroutine.Resumption how, Object sent) {
        if (delegate != null) {
            forward(how, sent);
            return;
        }
        Object outcome;
        try {
            outcome = body.resume(how, sent);
        } catch (Throwable thrown) {
            finish(false, Errors.caught(thrown));
            return;
        }
        if (outcome == Coroutine.YIELDED && body.offered() instanceof Delegation) {
            delegateTo(((Delegation) body.offered()).source);
        } else if (outcome == Coroutine.AWAITING || outcome == Coroutine.YIELDED) {
            JsPromise.resolve(body.offered()).subscribe((fulfilled, value) -> {
                if (fulfilled && outcome == Coroutine.YIELDED) {
                    answer(true, value);
                } else {
                    resume(fulfilled ? Coroutine.Resumption.NEXT : Coroutine.Resumption.THROW, value);
                }
            });
        } else if (outcome == null || (how == Coroutine.Resumption.RETURN && outcome == sent)) {
            finish(true, outcome);
        } else {
            JsPromise.resolve(outcome).subscribe(this::finish);
        }
    }

    private void finish(boolean fulfilled, Object value) {
        finished = true;
        answer(fulfilled, value);
    }

    private void answer(boolean fulfilled, Object value) {
        JsPromise<JsObject> answer = requests.remove().answer;
        if (fulfilled) {
            answer.complete(JsIterator.step(value, finished));
        } else {
            answer.fail(value);
        }
        if (!requests.isEmpty()) {
            serve(requests.peek());
        }
    }

    private static final class Request {

        private final Coroutine.Resumption how;
        private final Object value;
        private final JsPromise<JsObject> answer = new JsPromise<>();

        Request(Coroutine.Resumption how, Object value) {
            this.how = how;
            this.value = value;
        }
    }
}
