package dev.charmingrealm.sandbox.internals;

public interface IChatBaseComponent {
    String toJson();

    static IChatBaseComponent ofJson(String json) {
        return () -> json;
    }
}
