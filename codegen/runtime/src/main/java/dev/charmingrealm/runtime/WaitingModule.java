package dev.charmingrealm.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** A module with a top-level {@code await}, or one that imports such a module. */
public final class WaitingModule {

    private static final AtomicInteger STARTED = new AtomicInteger();

    private final int position = STARTED.getAndIncrement();
    private final List<WaitingModule> importers = new ArrayList<>();
    private final Supplier<Object> code;
    private int awaited;

    private WaitingModule(Supplier<Object> code) {
        this.code = code;
    }

    /** {@code code} gives a promise if the module itself waits, and otherwise {@code null}. */
    public static WaitingModule start(Supplier<Object> code, WaitingModule... imports) {
        WaitingModule module = new WaitingModule(code);
        for (WaitingModule imported : imports) {
            imported.importers.add(module);
        }
        module.awaited = imports.length;
        if (module.awaited == 0) {
            module.evaluate(new ArrayList<>());
        }
        return module;
    }

    private void evaluate(List<WaitingModule> ready) {
        Object promise = code.get();
        if (promise == null) {
            release(ready);
        } else {
            ((JsPromise<?>) promise).then(Functions.of(ignored -> resumeImporters()));
        }
    }

    private void resumeImporters() {
        List<WaitingModule> ready = new ArrayList<>();
        release(ready);
        while (!ready.isEmpty()) {
            ready.sort(Comparator.comparingInt(module -> module.position));
            ready.remove(0).evaluate(ready);
        }
    }

    private void release(List<WaitingModule> ready) {
        for (WaitingModule importer : importers) {
            if (--importer.awaited == 0) {
                ready.add(importer);
            }
        }
    }
}
