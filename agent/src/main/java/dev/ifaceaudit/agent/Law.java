package dev.ifaceaudit.agent;

import java.io.InputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method of the JDK that has laws, with the method of {@link Hooks} that sees it return. */
enum Law {
    READ("read()I", "read", Rule.STREAM, InputStream.class),
    READ_ARRAY("read([B)I", "read", Rule.STREAM, InputStream.class),
    READ_RANGE("read([BII)I", "read", Rule.STREAM, InputStream.class),
    EQUALS("equals(Ljava/lang/Object;)Z", "equal", Rule.HASH_CODE, Object.class),
    COMPARE_TO("compareTo(Ljava/lang/Object;)I", "compared", Rule.COMPARISON, Comparable.class),
    COMPARE("compare(Ljava/lang/Object;Ljava/lang/Object;)I", "compared", Rule.COMPARISON, Comparator.class),
    HAS_NEXT("hasNext()Z", "hasNext", Rule.ITERATOR, Iterator.class),
    NEXT("next()Ljava/lang/Object;", "next", Rule.ITERATOR, Iterator.class),
    SIZE("size()I", "size", Rule.COLLECTION, Collection.class),
    IS_EMPTY("isEmpty()Z", "isEmpty", Rule.COLLECTION, Collection.class);

    final String key;
    final String hook;
    final Rule rule;
    private final Class<?> type;

    Law(String key, String hook, Rule rule, Class<?> type) {
        this.key = key;
        this.hook = hook;
        this.rule = rule;
        this.type = type;
    }

    /** The type by which this class is bound to the law, if it is. */
    @Nullable
    Class<?> binding(Class<?> candidate) {
        if (type.isAssignableFrom(candidate)) {
            return type;
        }
        return type == Collection.class && Map.class.isAssignableFrom(candidate) ? Map.class : null;
    }
}
