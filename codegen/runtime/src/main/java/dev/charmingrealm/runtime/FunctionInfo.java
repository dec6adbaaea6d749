package dev.charmingrealm.runtime;

/** What a function tells of itself. */
public final class FunctionInfo {

    final String kind;
    final String name;
    final int length;

    /** The kind is the name of the function's constructor, such as {@code AsyncFunction}. */
    public FunctionInfo(String kind, String name, int length) {
        this.kind = kind;
        this.name = name;
        this.length = length;
    }

    static FunctionInfo of(JsFunction function) {
        FunctionInfo info = function.$info();
        if (info == null) {
            throw Errors.unsupported("Reading the name or length of this function");
        }
        return info;
    }

    @Override
    public String toString() {
        return "[" + kind + (name.isEmpty() ? " (anonymous)" : ": " + name) + "]";
    }
}
