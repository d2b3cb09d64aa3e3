package dev.ifaceaudit.cli.fuzz;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Damages related classes as a script says. Blind changes to the bytes would rarely get past the reader, so most edits
 * leave a class file's structure whole and spoil its meaning.
 */
final class ClassEdits {
    /** One for the kind of edit, one for the class, two for the place, and two for the value. */
    static final int EDIT_BYTES = 6;

    private static final Pattern WORD = Pattern.compile("[\\w/$]{2,}");
    private static final Pattern TYPE = Pattern.compile("T\\w;|L[\\w/$]+;|(?<=[()\\[;])[IJDZV]|<[^<>]*>|\\*");
    private static final List<String> TYPES = List.of(
            ("TT; TV; TK; TP; TE; TX; [TT; [TV; V I J [V [I [[J * +TT; -TV; -[I <TT;> <*> <I> <TV;TV;TV;> <T:TT;> <V:TV;>"
                            + " <T:TV;V:TT;> <T:[TT;> <K:I> <T:> <T:TT;T:TT;> Llib/Base; Llib/Base<TV;>.Cursor<*>; Lapp/Disk;"
                            + " Llib/Store<TT;Llib/Store<TV;[TV;>;>; Ljava/lang/Comparable<-Ljava/lang/Comparable<-TT;>;>;"
                            + " Ljava/lang/Object; Ljava/lang/Throwable; Lno/Such; Ljava/util/List; ")
                    .split(" ", -1));
    private static final List<String> WORDS = List.of(
            ("$ $$ $1 1 . / // ; [ [[ [I [L [L; ( ) () < > : ^ * _ \t \n \0 \u00c0\u0080 \u00ed\u00a0\u0080 \u00ff <init> <clinit>"
                            + " lambda$ lambda$main$0 access$000 $default $DefaultImpls $class $Companion get is set this$0"
                            + " equals hashCode clone values readObject serialVersionUID module-info package-info"
                            + " java/lang/Object java/lang/Enum java/lang/Record groovy/lang/GroovyObject clojure/lang/IType"
                            + " ScalaSig Synthetic Deprecated Signature Code ConstantValue Exceptions ")
                    .split(" ", -1));

    private enum Kind {
        OTHER_TEXT,
        OTHER_TYPE,
        ODD_WORD,
        INSERTED_WORD,
        WORD_EVERYWHERE,
        LINK_IN_CONSTANT,
        LINK_IN_BODY,
        FLAG,
        BYTE_IN_CONSTANT,
        BYTE_IN_BODY,
        VERSION,
        LENGTH
    }

    private final Map<String, ClassImage> images = new LinkedHashMap<>();
    private final Map<String, byte[]> others = new LinkedHashMap<>();
    private final Map<String, Integer> lengths = new LinkedHashMap<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();

    private ClassEdits(Classes classes) {
        for (String path : classes.paths().stream().sorted().toList()) {
            if (path.endsWith(".class")) {
                images.put(path, new ClassImage(classes.entry(path)));
            } else {
                others.put(path, classes.entry(path));
            }
        }
    }

    static Classes apply(Classes classes, ByteBuffer script) {
        ClassEdits edits = new ClassEdits(classes);
        List<String> paths = List.copyOf(edits.images.keySet());
        while (script.remaining() >= EDIT_BYTES) {
            Kind kind = pick(List.of(Kind.values()), script.get());
            edits.edit(kind, pick(paths, script.get()), script.getChar(), script.getChar());
        }
        return edits.result();
    }

    private void edit(Kind kind, String path, int place, int value) {
        ClassImage image = images.get(path);
        int index = pick(image.indexesOf(ClassImage.UTF8), place);
        String text = image.text(index);
        int within = value >> 8;
        switch (kind) {
            case OTHER_TEXT -> image.setText(index, textLike(text, value));
            case OTHER_TYPE -> replaceType(image, place, value);
            case ODD_WORD -> image.setText(index, replace(text, WORD, within, pick(WORDS, value & 0xFF)));
            case INSERTED_WORD -> {
                int at = within % (text.length() + 1);
                image.setText(index, text.substring(0, at) + pick(WORDS, value & 0xFF) + text.substring(at));
            }
            case WORD_EVERYWHERE -> rename(text, value);
            case LINK_IN_CONSTANT -> {
                byte[] constant = pick(image.constants, place);
                if (constant.length > 2 && constant[0] != ClassImage.UTF8) {
                    relink(image, constant, constant.length == 5 && within % 2 == 0 ? 1 : constant.length - 2, value);
                }
            }
            case LINK_IN_BODY -> relink(image, image.body, linkInBody(image, place), value);
            case FLAG -> image.body[pick(image.flags, place) + within % 2] ^= (byte) (1 << value % 8);
            case BYTE_IN_CONSTANT -> {
                byte[] constant = pick(image.constants, place);
                if (constant.length > 1) {
                    constant[1 + within % (constant.length - 1)] = (byte) value;
                }
            }
            case BYTE_IN_BODY -> image.body[place % image.body.length] = (byte) value;
            case VERSION -> image.head[7] = (byte) (44 + value % 32);
            case LENGTH -> lengths.put(path, value % 2 == 0 ? -1 : place % (image.body.length * 8));
        }
    }

    /** A name for a name, a descriptor for a descriptor, and so on, from any of the classes. */
    private String textLike(String text, int choice) {
        List<String> texts = new ArrayList<>();
        for (ClassImage image : images.values()) {
            image.indexesOf(ClassImage.UTF8).stream()
                    .map(image::text)
                    .filter(other -> choice % 8 == 0 || sortOf(other).equals(sortOf(text)))
                    .forEach(texts::add);
        }
        return pick(texts, choice / 8);
    }

    private static List<Boolean> sortOf(String text) {
        return List.of(text.contains("("), text.contains(";"), text.contains("/"), text.contains("<"));
    }

    private static void replaceType(ClassImage image, int place, int value) {
        List<Integer> typed = image.indexesOf(ClassImage.UTF8).stream()
                .filter(index -> image.text(index).contains(place % 2 == 0 ? ";" : ">;"))
                .toList();
        if (!typed.isEmpty()) {
            int index = pick(typed, place / 2);
            image.setText(index, replace(image.text(index), TYPE, value >> 8, pick(TYPES, value & 0xFF)));
        }
    }

    /** In every class and in the paths, so that the oddly named still find each other. */
    private void rename(String word, int choice) {
        if (!WORD.matcher(word).matches()) {
            return;
        }
        String odd = pick(WORDS, choice & 0xFF);
        String name = pick(
                List.of(odd, word + odd, odd + word, word.substring(0, word.lastIndexOf('/') + 1) + odd), choice >> 8);
        renamed.put(word + ".class", name + ".class");
        for (ClassImage image : images.values()) {
            for (int index : image.indexesOf(ClassImage.UTF8)) {
                String text = image.text(index);
                image.setText(index, text.equals(word) ? name : text.replace("L" + word + ";", "L" + name + ";"));
            }
        }
    }

    /** Two bytes that could be the index of a constant. */
    private static int linkInBody(ClassImage image, int place) {
        ByteBuffer body = ByteBuffer.wrap(image.body);
        List<Integer> links = IntStream.range(0, image.body.length - 1)
                .filter(at -> at == 2 || image.tag(body.getChar(at)) != 0)
                .boxed()
                .toList();
        return pick(links, place);
    }

    /** Mostly to a constant of the same kind; else to none, or to any. */
    private static void relink(ClassImage image, byte[] bytes, int at, int choice) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int index = switch (choice % 8) {
            case 0 -> 0;
            case 1 -> choice / 8 % image.constants.size();
            default -> pick(image.indexesOf(image.tag(buffer.getChar(at))), choice / 8);
        };
        buffer.putChar(at, (char) index);
    }

    private static String replace(String text, Pattern part, int choice, String replacement) {
        List<MatchResult> parts = part.matcher(text).results().toList();
        if (parts.isEmpty()) {
            return replacement;
        }
        MatchResult chosen = pick(parts, choice);
        return text.substring(0, chosen.start()) + replacement + text.substring(chosen.end());
    }

    private Classes result() {
        Map<String, byte[]> entries = new LinkedHashMap<>(others);
        images.forEach((path, image) -> {
            byte[] bytes = image.toBytes();
            int length = lengths.getOrDefault(path, bytes.length);
            if (length >= 0) {
                entries.put(renamed.getOrDefault(path, path), Arrays.copyOf(bytes, length));
            }
        });
        return Classes.of(entries);
    }

    private static <T> T pick(List<T> choices, int number) {
        return choices.get(Math.floorMod(number, choices.size()));
    }
}
