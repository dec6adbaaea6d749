package dev.charmingrealm.runtime;

import java.nio.charset.StandardCharsets;

/** The global {@code TextDecoder}, for UTF-8. */
public final class JsTextDecoder {

    public JsTextDecoder() {}

    public JsTextDecoder(String encoding) {
        if (encoding != null && !encoding.matches("(?i)utf-?8")) {
            throw Errors.unsupported("Decoding " + encoding);
        }
    }

    public String decode(Object source) {
        JsUint8Array view = source instanceof JsUint8Array ? (JsUint8Array) source : new JsUint8Array(source);
        byte[] bytes = new byte[view.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (int) view.get(i);
        }
        return new String(bytes, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    }
}
