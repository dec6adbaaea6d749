package dev.charmingrealm.sandbox.server;

import java.util.List;

/** A model of a wide interface that leaves some of its methods to parts, one for each topic. */
public interface Composite {
    /** Of the same classes, in the same order, for every model of a class. */
    List<Object> parts();
}
