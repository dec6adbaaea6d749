package dev.charmingrealm.api;

/** From highest to lowest. */
public enum Role {
    OWNER,
    OPERATOR,
    MEMBER,
    VISITOR,
    BANNED,
}
