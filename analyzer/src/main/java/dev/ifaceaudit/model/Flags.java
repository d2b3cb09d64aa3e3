package dev.ifaceaudit.model;

/** The access flags of a class, field or method (JVMS 4.1, 4.5, 4.6). */
public interface Flags {
    int PUBLIC = 0x1;
    int PRIVATE = 0x2;
    int PROTECTED = 0x4;
    int STATIC = 0x8;
    int FINAL = 0x10;
    int BRIDGE = 0x40;
    int VARARGS = 0x80;
    int NATIVE = 0x100;
    int INTERFACE = 0x200;
    int ABSTRACT = 0x400;
    int SYNTHETIC = 0x1000;
    int ANNOTATION = 0x2000;
    int ENUM = 0x4000;

    /** Not a flag of the class file: it stands for the Deprecated attribute. */
    int DEPRECATED = 0x20000;

    int access();

    /** The busiest types override this, so that it is no call through the interface. */
    default boolean has(int anyOf) {
        return (access() & anyOf) != 0;
    }

    default boolean isPublic() {
        return has(PUBLIC);
    }

    default boolean isProtected() {
        return has(PROTECTED);
    }

    default boolean isPrivate() {
        return has(PRIVATE);
    }

    default boolean isPackagePrivate() {
        return !has(PUBLIC | PROTECTED | PRIVATE);
    }

    default boolean isStatic() {
        return has(STATIC);
    }

    default boolean isFinal() {
        return has(FINAL);
    }

    default boolean isAbstract() {
        return has(ABSTRACT);
    }

    default boolean isSynthetic() {
        return has(SYNTHETIC);
    }

    default String visibility() {
        return isPublic() ? "public" : isProtected() ? "protected" : isPrivate() ? "private" : "package-private";
    }
}
