package dev.ifaceaudit.bytecode.scala;

import java.util.List;
import java.util.Set;

/**
 * A declaration in a class, trait or object.
 *
 * @param name that of its source, where {@code targetName} gives it another in bytecode
 * @param parameters those of all its lists
 * @param result the path of its result; empty for a type variable
 * @param mentions the paths of the types of which it hands out values; for an alias or an inline body, all that it names
 */
public record ScalaMember(
        String name,
        Kind kind,
        Visibility visibility,
        boolean isAbstract,
        boolean isImplicit,
        boolean isPublicInBinary,
        List<Parameter> parameters,
        String result,
        Set<String> mentions) {

    /** What stands for it in bytecode. */
    public enum Kind {
        /** A method, constructor, value or object: a method or a field. */
        TERM,
        /** An inline method or a macro: as a rule nothing. */
        INLINE,
        /** An alias, or an abstract or opaque type: nothing. */
        TYPE
    }

    /**
     * A parameter.
     *
     * @param type its path; empty for a type variable
     * @param isOptional whether it is implicit or has a default
     * @param keepsOldName whether it bears {@code deprecatedName}
     */
    public record Parameter(
            String name, String type, boolean startsList, boolean isByName, boolean isOptional, boolean keepsOldName) {
        static final String REPEATED = "scala/<repeated>";

        public boolean isRepeated() {
            return type.equals(REPEATED);
        }

        /** A context bound asks something of the caller's own type, which may well lack it. */
        public boolean canBeLeftOut() {
            return isOptional && !name.startsWith("evidence$");
        }
    }
}
