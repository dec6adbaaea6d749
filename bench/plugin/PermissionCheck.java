package plugin;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times permission-checks.ts. Escape analysis is off, so that no allocation is hidden by a lucky inlining. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 2, jvmArgsAppend = "-XX:-DoEscapeAnalysis")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class PermissionCheck {
    private static final String MODULE = "compiled.bench.plugin.PermissionChecks";
    /** A constant, so that the JIT treats it as a direct call. */
    private static final MethodHandle ASK = find(MODULE, "ask", MethodType.methodType(boolean.class));

    @Param({"5", "5000"})
    public String members;

    @Setup
    public void prepare() throws Throwable {
        find("compiled.Launcher", "evaluateModules", MethodType.methodType(void.class)).invoke();
        find(MODULE, "prepare", MethodType.methodType(void.class, String.class)).invoke(members);
    }

    @Benchmark
    public boolean check() throws Throwable {
        return (boolean) ASK.invokeExact();
    }

    private static MethodHandle find(String owner, String name, MethodType type) {
        try {
            return MethodHandles.publicLookup().findStatic(Class.forName(owner), name, type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
