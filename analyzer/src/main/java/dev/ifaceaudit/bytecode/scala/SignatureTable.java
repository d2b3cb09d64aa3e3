package dev.ifaceaudit.bytecode.scala;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The entries of a Scala 2 signature, as {@code scala.reflect.internal.pickling.PickleFormat} lays them out. */
final class SignatureTable {
    static final int MAJOR_VERSION = 5;

    static final int TERM_NAME = 1;
    static final int TYPE_NAME = 2;
    static final int NO_SYMBOL = 3;
    static final int ABSTRACT_TYPE = 4;
    static final int ALIAS = 5;
    static final int CLASS = 6;
    static final int OBJECT = 7;
    static final int VALUE = 8;
    static final int EXTERNAL = 9;
    static final int EXTERNAL_OBJECT_CLASS = 10;
    static final int THIS_TYPE = 13;
    static final int SINGLETON_TYPE = 14;
    static final int TYPE_REFERENCE = 16;
    static final int BOUNDS = 17;
    static final int REFINED_TYPE = 18;
    static final int CLASS_INFO = 19;
    static final int METHOD_TYPE = 20;
    static final int POLYMORPHIC_TYPE = 21;
    static final int ANNOTATION = 40;
    static final int ANNOTATED_TYPE = 42;
    static final int EXISTENTIAL_TYPE = 48;

    static final long IMPLICIT = 1;
    static final long PRIVATE = 1 << 2;
    static final long PROTECTED = 1 << 3;
    static final long SEALED = 1 << 4;
    static final long DEFERRED = 1 << 8;
    static final long MODULE = 1 << 10;
    static final long PARAMETER = 1 << 13;
    static final long MACRO = 1 << 15;
    static final long COVARIANT = 1 << 16;
    static final long CONTRAVARIANT = 1 << 17;
    static final long SYNTHETIC = 1 << 21;
    static final long HAS_DEFAULT = 1 << 25;
    static final long EXISTENTIAL = 1L << 35;

    /**
     * A declaration. The numbers are those of other entries.
     *
     * @param within the qualifier of its access modifier, or -1
     * @param selfType that of a class, or -1
     */
    record Symbol(int name, int owner, long flags, int within, int type, int selfType) {
        boolean has(long flag) {
            return (flags & flag) != 0;
        }
    }

    private final byte[] bytes;
    private final Budget budget;
    private final long major;
    private final long minor;
    private final List<Entry> entries = new ArrayList<>();
    private int at;

    private record Entry(int tag, int start, int end) {}

    SignatureTable(byte[] bytes, Budget budget) {
        this.bytes = bytes;
        this.budget = budget;
        major = number();
        minor = number();
        for (int count = isKnownVersion() ? index() : 0; count > 0; count--) {
            int tag = bytes[at++];
            int length = index();
            if (length > bytes.length - at) {
                throw new IllegalArgumentException("it is truncated");
            }
            entries.add(new Entry(tag, at, at + length));
            at += length;
        }
    }

    boolean isKnownVersion() {
        return major == MAJOR_VERSION;
    }

    String version() {
        return major + "." + minor;
    }

    int size() {
        return entries.size();
    }

    int tag(int entry) {
        return entries.get(entry).tag();
    }

    boolean isDeclaration(int entry) {
        return tag(entry) >= ABSTRACT_TYPE && tag(entry) <= VALUE;
    }

    String name(int entry) {
        Entry name = entries.get(entry);
        if (name.tag() != TERM_NAME && name.tag() != TYPE_NAME) {
            throw new IllegalArgumentException("a name is none");
        }
        return budget.spendOn(new String(bytes, name.start(), name.end() - name.start(), StandardCharsets.UTF_8));
    }

    /** Of an entry that consists of references alone. */
    List<Integer> references(int entry) {
        Entry found = entries.get(entry);
        budget.spend(1 + found.end() - found.start());
        List<Integer> references = new ArrayList<>();
        at = found.start();
        while (at < found.end()) {
            references.add(index());
        }
        return references;
    }

    Symbol symbol(int entry) {
        if (!isDeclaration(entry)) {
            throw new IllegalArgumentException("a declaration is none");
        }
        at = entries.get(entry).start();
        int name = index();
        int owner = index();
        long flags = number();
        int next = index();
        boolean isQualified = tag(next) >= NO_SYMBOL && tag(next) <= EXTERNAL_OBJECT_CLASS;
        int type = isQualified ? index() : next;
        int selfType = tag(entry) == CLASS && at < entries.get(entry).end() ? index() : -1;
        return new Symbol(name, owner, flags, isQualified ? next : -1, type, selfType);
    }

    private int index() {
        long value = number();
        if (value < 0 || value > bytes.length) {
            throw new IllegalArgumentException("a number is out of range");
        }
        return (int) value;
    }

    /** Seven bits a byte, the highest first; all but the last have their top bit set. */
    private long number() {
        long value = 0;
        byte digit;
        do {
            budget.spend(1);
            digit = bytes[at++];
            value = (value << 7) | (digit & 0x7F);
        } while (digit < 0);
        return value;
    }
}
