package dev.ifaceaudit.testdata.worlds;

/** Where HotSpot departs from the specification too irregularly to be predicted. */
public enum Oddity {
    /** AbstractMethodError although a default applies, as a superclass has a private or static method like it. */
    DEFAULT_BEHIND_PRIVATE_OR_STATIC_METHOD,
    /** BootstrapMethodError for a reference to a method declared in a package-private type of another package. */
    REFERENCE_TO_METHOD_OF_HIDDEN_TYPE,
    /** A handle to a protected member of another package, named through a sibling of the calling class. */
    PROTECTED_HANDLE_THROUGH_SIBLING
}
