package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.attributes.Attributes;
import org.objectweb.asm.ClassReader;

/** How much of a class file to read. */
public enum Depth {
    /** Declarations without code. */
    HEADERS(Attributes.WITHOUT_CODE),
    /** Also what code refers to. */
    CODE(ClassReader.SKIP_DEBUG),

    /** Code with its line numbers. */
    DEBUG(0);

    final int readerOptions;

    Depth(int readerOptions) {
        this.readerOptions = readerOptions;
    }
}
