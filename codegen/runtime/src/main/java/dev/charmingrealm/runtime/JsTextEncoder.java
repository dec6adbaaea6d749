package dev.charmingrealm.runtime;

import java.nio.charset.StandardCharsets;

/** The global {@code TextEncoder}. */
public final class JsTextEncoder {

    public JsUint8Array encode() {
        return encode("");
    }

    public JsUint8Array encode(String text) {
        // Java would write a question mark for half a surrogate pair.
        String wellFormed = text == null ? "" : text.replaceAll("\\p{Cs}", "\uFFFD");
        byte[] bytes = wellFormed.getBytes(StandardCharsets.UTF_8);
        JsUint8Array result = new JsUint8Array(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            result.set(i, (double) bytes[i]);
        }
        return result;
    }
}
