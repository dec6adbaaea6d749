package com.comphenix.protocol.reflect;

public class FieldAccessException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FieldAccessException(String message) {
        super(message);
    }
}
