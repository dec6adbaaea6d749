package com.comphenix.protocol.wrappers;

public abstract class EnumWrappers {
    public enum WorldBorderAction {
        SET_SIZE, LERP_SIZE, SET_CENTER, INITIALIZE, SET_WARNING_TIME, SET_WARNING_BLOCKS
    }
}
