package dev.charmingrealm.runtime;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Percent-encoding of UTF-8. */
final class UriCoding {

    static final String RESERVED = ";/?:@&=+$,#";

    private static final String MARKS = "-_.!~*'()";
    private static final String HEX = "0123456789ABCDEF";

    private UriCoding() {}

    static String encode(String text, String kept) {
        if (!Strings.isWellFormed(text)) {
            throw malformed();
        }
        StringBuilder encoded = new StringBuilder();
        for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
            if (unit > 0 && (Character.isLetterOrDigit(unit) || MARKS.indexOf(unit) >= 0 || kept.indexOf(unit) >= 0)) {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(HEX.charAt((unit >> 4) & 15)).append(HEX.charAt(unit & 15));
            }
        }
        return encoded.toString();
    }

    static String decode(String text, String keptEncoded) {
        StringBuilder decoded = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) != '%') {
                decoded.append(text.charAt(at++));
                continue;
            }
            byte[] units = new byte[Math.max(1, Integer.numberOfLeadingZeros(~(escapedByte(text, at) << 24)))];
            for (int i = 0; i < units.length; i++) {
                units[i] = (byte) escapedByte(text, at + 3 * i);
            }
            decoded.append(keptEncoded.indexOf(units[0]) >= 0 ? text.substring(at, at + 3) : fromUtf8(units));
            at += 3 * units.length;
        }
        return decoded.toString();
    }

    private static int escapedByte(String text, int at) {
        if (at + 3 > text.length() || text.charAt(at) != '%') {
            throw malformed();
        }
        int high = HEX.indexOf(Character.toUpperCase(text.charAt(at + 1)));
        int low = HEX.indexOf(Character.toUpperCase(text.charAt(at + 2)));
        if (high < 0 || low < 0) {
            throw malformed();
        }
        return high * 16 + low;
    }

    private static String fromUtf8(byte[] units) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(units)).toString();
        } catch (CharacterCodingException invalid) {
            throw malformed();
        }
    }

    private static JsURIError malformed() {
        return new JsURIError("URI malformed");
    }
}
