package dev.ifaceaudit.model;

/** The ways in which code names a class or member. {@link Reference} has room for sixteen. */
public enum Use {
    INVOKE_VIRTUAL,
    INVOKE_INTERFACE,
    INVOKE_STATIC,
    INVOKE_SPECIAL,
    GET_FIELD,
    PUT_FIELD,
    GET_STATIC,
    PUT_STATIC,
    NEW,
    /** A cast, an instanceof, a new array or a part of a method type: the class is loaded and no more. */
    TYPE,
    CLASS_LITERAL,
    /** The class of a caught exception, which the verifier loads. */
    CATCH,
    /** A string that reads like the name of a class. One that starts with a slash lacks its first packages. */
    NAME,
    /** Such a name within a longer string that is laid out like a configuration. */
    NAME_IN_TEXT,
    /** A value is used as another type, which the verifier checks. */
    CONVERSION,
    /** Values of two types meet in code without stack map frames; only a full analysis can tell whether it matters. */
    MERGE;

    public boolean isCall() {
        return isDispatched() || this == INVOKE_STATIC || this == INVOKE_SPECIAL;
    }

    public boolean isField() {
        return this == GET_FIELD || this == PUT_FIELD || this == GET_STATIC || this == PUT_STATIC;
    }

    public boolean hasMember() {
        return isCall() || isField();
    }

    public boolean hasExpectedType() {
        return this == CONVERSION || this == MERGE;
    }

    public boolean isStatic() {
        return this == INVOKE_STATIC || this == GET_STATIC || this == PUT_STATIC;
    }

    /** Whether the receiver's class decides which method runs. */
    public boolean isDispatched() {
        return this == INVOKE_VIRTUAL || this == INVOKE_INTERFACE;
    }
}
