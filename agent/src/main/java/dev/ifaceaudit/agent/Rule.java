package dev.ifaceaudit.agent;

/** The rules that a breach is recorded under. */
enum Rule {
    PRECONDITION("precondition-violation"),
    POSTCONDITION("postcondition-violation"),
    INVARIANT("invariant-violation"),
    HASH_CODE("hashcode-protocol"),
    COMPARISON("comparison-protocol"),
    ITERATOR("iterator-protocol"),
    STREAM("stream-protocol"),
    COLLECTION("collection-protocol"),
    UNDECLARED_EXCEPTION("undeclared-exception");

    final String id;

    Rule(String id) {
        this.id = id;
    }
}
