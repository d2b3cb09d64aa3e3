package dev.ifaceaudit.bytecode.scala;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The names and trees of a TASTy file, as {@code dotty.tools.tasty.TastyFormat} lays them out. The range of a tag tells
 * how to skip its tree, so a later minor version can be read too.
 */
final class TastyFile {
    static final int PRIVATE = 6;
    static final int PROTECTED = 8;
    static final int SEALED = 11;
    static final int IMPLICIT = 13;
    static final int INLINE = 17;
    static final int OBJECT = 19;
    static final int ENUM = 21;
    static final int SYNTHETIC = 23;
    static final int FIELD_ACCESSOR = 26;
    static final int COVARIANT = 28;
    static final int CONTRAVARIANT = 29;
    static final int HAS_DEFAULT = 31;
    static final int MACRO = 33;
    static final int OPAQUE = 35;
    static final int GIVEN = 37;
    static final int LAST_BARE = 59;
    static final int SHARED_TERM = 60;
    static final int SHARED_TYPE = 61;
    static final int TERMREF_DIRECT = 62;
    static final int TYPEREF_DIRECT = 63;
    static final int TERMREF_PACKAGE = 64;
    static final int TYPEREF_PACKAGE = 65;
    static final int STRING = 74;
    static final int THIS = 90;
    static final int BY_NAME = 93;
    static final int BY_NAME_TREE = 94;
    static final int NEW = 95;
    static final int PRIVATE_WITHIN = 98;
    static final int PROTECTED_WITHIN = 99;
    static final int SINGLETON_TREE = 101;
    static final int IDENT = 110;
    static final int IDENT_TYPE = 111;
    static final int SELECT = 112;
    static final int SELECT_TYPE = 113;
    static final int TERMREF_SYMBOL = 114;
    static final int TERMREF = 115;
    static final int TYPEREF_SYMBOL = 116;
    static final int TYPEREF = 117;
    static final int SELFDEF = 118;
    static final int PACKAGE = 128;
    static final int VALDEF = 129;
    static final int DEFDEF = 130;
    static final int TYPEDEF = 131;
    static final int TYPEPARAM = 133;
    static final int PARAM = 134;
    static final int APPLY = 136;
    static final int TYPEAPPLY = 137;
    static final int BLOCK = 140;
    static final int ANNOTATED = 153;
    static final int ANNOTATED_TREE = 154;
    static final int TEMPLATE = 156;
    static final int REFINED_TREE = 160;
    static final int APPLIED = 161;
    static final int APPLIED_TREE = 162;
    static final int ANNOTATION = 173;
    static final int TYPEREF_IN = 175;
    static final int SELECT_IN = 176;

    private static final int NULL = 5;
    private static final int RETURN = 144;
    private static final int SELECT_OUTER = 148;
    private static final int BIND = 150;
    private static final int REFINED = 159;
    private static final int POLYMORPHIC = 169;
    private static final int TYPE_LAMBDA = 170;
    private static final int PARAMETER_TYPE = 172;
    private static final int TERMREF_IN = 174;
    private static final int METHOD = 180;
    private static final int HOLE = 255;

    private static final int MAGIC = 0x5CA1AB1F;
    private static final int MAJOR_VERSION = 28;
    private static final int UUID_BYTES = 16;

    /**
     * A tree. Its places count from the start of the section.
     *
     * @param number the name or address that follows its tag, if one does
     * @param content where the trees in it start
     */
    record Tree(int tag, int start, int number, int content, int end) {
        boolean isModifier() {
            return (tag > NULL && tag <= LAST_BARE)
                    || tag == PRIVATE_WITHIN
                    || tag == PROTECTED_WITHIN
                    || tag == ANNOTATION;
        }
    }

    private final byte[] bytes;
    private final Budget budget;
    private final int major;
    private final int minor;
    private final List<String> names = new ArrayList<>();
    private int base;
    private int length;
    private int at;

    TastyFile(byte[] bytes, Budget budget) {
        this.bytes = bytes;
        this.budget = budget;
        if (ByteBuffer.wrap(bytes).getInt(0) != MAGIC) {
            throw new IllegalArgumentException("it is no TASTy");
        }
        at = Integer.BYTES;
        major = number();
        minor = number();
        if (isKnownVersion()) {
            // Whether it is experimental, and the name of its compiler.
            number();
            at = end() + UUID_BYTES;
            readNames();
            findTrees();
        }
    }

    boolean isKnownVersion() {
        return major == MAJOR_VERSION;
    }

    String version() {
        return major + "." + minor;
    }

    /** As bytecode spells it. */
    String name(int index) {
        return budget.spendOn(names.get(index));
    }

    List<Tree> roots() {
        return treesIn(0, length);
    }

    List<Tree> children(Tree tree) {
        return switch (tree.tag()) {
            case PARAMETER_TYPE -> List.of();
            // Names follow the result, and they have no tags.
            case POLYMORPHIC, TYPE_LAMBDA, METHOD -> List.of(treeAt(tree.content()));
            default -> treesIn(tree.content(), tree.end());
        };
    }

    Tree treeAt(int address) {
        if (address < 0 || address >= length) {
            throw new IllegalArgumentException("an address is out of range");
        }
        at = base + address;
        int tag = bytes[at++] & 0xFF;
        if (tag >= PACKAGE) {
            int end = end();
            int number = startsWithNumber(tag) ? number() : 0;
            return new Tree(tag, address, number, at - base, end - base);
        }
        int number = isFollowedByNumber(tag) ? number() : 0;
        int content = at - base;
        // Without a length, a tree ends with the one that it holds.
        int inner = tag;
        while (inner >= THIS && inner < PACKAGE) {
            budget.spend(1);
            inner = bytes[at++] & 0xFF;
            if (inner >= PACKAGE) {
                at = end();
            } else if (isFollowedByNumber(inner)) {
                number();
            }
        }
        return new Tree(tag, address, number, content, at - base);
    }

    private static boolean isFollowedByNumber(int tag) {
        return (tag > LAST_BARE && tag < THIS) || tag >= IDENT;
    }

    private static boolean startsWithNumber(int tag) {
        return switch (tag) {
            case VALDEF, DEFDEF, TYPEDEF, TYPEPARAM, PARAM, RETURN, BIND, HOLE -> true;
            case REFINED, TERMREF_IN, TYPEREF_IN, SELECT_IN, SELECT_OUTER -> true;
            default -> false;
        };
    }

    private List<Tree> treesIn(int start, int end) {
        List<Tree> trees = new ArrayList<>();
        int next = start;
        while (next < end) {
            budget.spend(8);
            Tree tree = treeAt(next);
            trees.add(tree);
            next = tree.end();
        }
        if (next != end) {
            throw new IllegalArgumentException("a tree overruns the one that holds it");
        }
        return trees;
    }

    private void readNames() {
        int last = end();
        while (at < last) {
            int tag = bytes[at++];
            int end = end();
            names.add(ScalaNames.checked(readName(tag, end)));
            at = end;
        }
    }

    /** A name is text, or is made of earlier ones. */
    private String readName(int tag, int end) {
        return switch (tag) {
            case 1 -> ScalaNames.encode(new String(bytes, at, end - at, StandardCharsets.UTF_8));
            case 2 -> name(number()) + "/" + name(number());
            case 3 -> name(number()) + "$$" + name(number());
            case 4 -> name(number()) + "$" + name(number());
            case 10 -> {
                String suffix = name(number()) + number();
                yield at < end ? name(number()) + suffix : suffix;
            }
            case 11 -> name(number()) + "$default$" + (number() + 1);
            case 20 -> "super$" + name(number());
            case 21 -> "inline$" + name(number());
            case 22 -> name(number()) + "$retainedBody";
            case 23 -> name(number()) + "$";
            case 62, 63 -> name(number());
            default -> "";
        };
    }

    private void findTrees() {
        while (!name(number()).equals("ASTs")) {
            at = end();
        }
        int end = end();
        base = at;
        length = end - base;
    }

    /** Reads a length, and gives the place where it ends. */
    private int end() {
        int size = number();
        if (size < 0 || size > bytes.length - at) {
            throw new IllegalArgumentException("it is truncated");
        }
        return at + size;
    }

    /** Seven bits a byte, the highest first; the last has its top bit set. Only a constant can overflow. */
    private int number() {
        int value = 0;
        byte digit;
        do {
            budget.spend(1);
            digit = bytes[at++];
            value = (value << 7) | (digit & 0x7F);
        } while (digit >= 0);
        return value;
    }
}
