package dev.ifaceaudit.testdata.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdasTest {
    /** A program's behaviour is in Main. Generated fails as soon as the JVM has made one of the lambdas itself. */
    private static final Classes PROGRAM = Classes.compile("""
            import java.util.*;
            import java.util.function.*;
            public class Main {
                static final List<Object> PLAIN = new ArrayList<>();
                private final String name = "outer";

                interface Greeter {
                    private String word() { return "hello"; }
                    default Supplier<String> greeting() { return () -> word(); }
                }

                class Inner {
                    Supplier<String> name() { return () -> name; }
                }

                static <T> T plain(T lambda) { PLAIN.add(lambda); return lambda; }

                static void same(Object expected, Object actual) {
                    if (!expected.equals(actual)) throw new AssertionError(actual);
                }

                @SuppressWarnings({"unchecked", "rawtypes"})
                public static void main(String[] args) {
                    long wide = args.length + 5L;
                    int narrow = args.length + 2;
                    same(8.5, Main.<DoubleBinaryOperator>plain((a, b) -> wide + narrow + a - b).applyAsDouble(2, 0.5));
                    same(3, Main.<Function<String, Integer>>plain(String::length).apply("abc"));
                    same(true, Main.<Predicate<List<String>>>plain(List::isEmpty).test(List.of()));
                    same("x", Main.<Supplier<String>>plain(" x "::trim).get());
                    same("y", Main.<Function<String, StringBuilder>>plain(StringBuilder::new).apply("y").toString());
                    same(4, Main.<IntFunction<String[]>>plain(String[]::new).apply(4).length);
                    same(List.of("z"), Main.<Function<String, List<String>>>plain(List::of).apply("z"));
                    same("outer", plain(new Main().new Inner().name()).get());
                    same("hello", plain(new Greeter() {}.greeting()).get());

                    List<String> added = new ArrayList<>();
                    Main.<Consumer<String>>plain(added::add).accept("dropped result");
                    same(1, added.size());
                    try {
                        ((Consumer) Main.<Consumer<String>>plain(added::add)).accept(1);
                        throw new AssertionError("no cast");
                    } catch (ClassCastException expected) {
                        same(1, added.size());
                    }

                    BinaryOperator<Integer> unboxing = Integer::sum;
                    same(5, unboxing.apply(2, 3));
                    ToLongFunction<String> widening = String::length;
                    same(2L, widening.applyAsLong("ab"));
                }
            }""", """
            public class Generated {
                public static void main(String[] args) {
                    Main.main(args);
                    for (Object lambda : Main.PLAIN) {
                        if (lambda.getClass().isHidden()) throw new IllegalStateException();
                    }
                }
            }""");

    @TempDir
    Path folder;

    @Test
    void aProgramDoesTheSameWithoutTheJvmsLambdas() throws IOException {
        PROGRAM.folder(folder);
        assertThat(Jvm.run("Main", folder)).isEqualTo(Jvm.OK);
        assertThat(Jvm.run("Generated", folder)).contains("IllegalStateException");

        replace();

        assertThat(Jvm.run("Generated", folder)).isEqualTo(Jvm.OK);
    }

    @Test
    void aSecondRunChangesNothing() throws IOException {
        PROGRAM.folder(folder);
        Map<String, String> once = replace();

        assertThat(replace()).isEqualTo(once);
    }

    @Test
    void theClassesOfLambdasGoWhenTheirSourceDoes() throws IOException {
        Classes.compile("class Kept { Runnable task = () -> {}; }", "class Gone { Runnable task = () -> {}; }")
                .folder(folder);
        assertThat(replace()).containsKeys("Kept$$Lambda0.class", "Gone$$Lambda0.class");

        Classes.compile("class Kept {}").folder(folder);
        Files.delete(folder.resolve("Gone.class"));

        assertThat(replace()).containsOnlyKeys("Kept.class");
    }

    private Map<String, String> replace() throws IOException {
        Lambdas.main(new String[] {folder.toString()});
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
