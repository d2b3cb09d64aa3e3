package dev.ifaceaudit.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.Places;
import dev.ifaceaudit.findings.Location;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row gives a class, a member, the line that its bytecode has (0 for none), and the line of its declaration. */
class LinesTest {
    private static final String JAVA = """
            package a;
            /** class Disk */ // class Disk
            @Named(value = "class Disk \\" {", type = Disk.class, brace = '{')
            public abstract
            class Disk<T> {
                String text = \"""
                    class Cache { \\\"""
                    \""";
                int size = flush(1), limit;
                abstract int flush(boolean all);
                @Deprecated(since = "flush(int)")
                abstract int flush(
                        int count);
                abstract void put(java.util.Map<String, int[]> all, T one, String... more);
                Disk(int size) {
                    Runnable first = new Runnable() {
                        public void run() {}
                    };
                    class Local {}
                    Object second = new java.util.ArrayList<String>() {};
                }
                static class Other { class Cache { Cache(long n) {} } }
                record Cache(int size) {}
                enum Mode {
                    @Deprecated FAST(1),
                    SAFE(2) {};
                    Mode(int n) {}
                }
                @interface Mark {}
            }
            class Odd$Name {}
            """;

    private static final String KOTLIN = """
            @file:JvmName("Disks")
            package a
            /* /* nested */ class Disk */
            val text = "${ mapOf("}" to "class Disk") } {" + \"""class Disk \\\"""
            val type = Disk::class
            data class Key(val id: Int)
            @Deprecated("no")
            class Disk(
                val size: Int
            ) : Store {
                override fun flush(all: Boolean) {
                    run(object : Runnable {
                        override fun run() {}
                    })
                }
                fun <T> List<T>.`sort all`(limit: Int = 1) = Unit
                companion object {
                    fun open() = Disk(1)
                }
                constructor() : this(0)
            }
            fun interface Store {
                fun flush(count: Int)
                fun flush(all: Boolean)
            }
            enum class Mode { FAST,
                SAFE }
            fun top() {
                println()
            }
            """;

    private static final String SCALA = """
            package a
            package b
            object Disk {
              val mark = 'sym; val brace = '{'; val text = s"${ "class Disk" }"
              case class Key(id: Int)
            }
            class Disk extends Store {
              def flush(all: Boolean): Unit =
                ()
            }
            trait Store:
              def flush(all: Boolean): Unit
              class Inner:
                def size = 1
            class Inner
            package object util {}
            """;

    private static final String GROOVY = """
            package a
            def pattern = ~/class Disk '/
            def text = '''
            class Disk {'''
            trait Store {}
            class Disk implements Store {
                String name = 'class Cache'
                def flush(all) {
                    [1].each {
                        println it
                    }
                }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Disk             |        |                                                        | 6  | 5
            Disk             | flush  | (Z)I                                                   | 0  | 10
            Disk             | flush  | (I)I                                                   | 0  | 12
            Disk             | flush  | (J)I                                                   | 0  | 5
            Disk             | put    | (Ljava/util/Map;Ljava/lang/Object;[Ljava/lang/String;)V | 0 | 14
            Disk             | <init> | (I)V                                                   | 16 | 15
            Disk             | limit  | I                                                      | 0  | 9
            Disk             | gone   | I                                                      | 0  | 5
            Disk             | bridge | ()V                                                    | 3  | 5
            Disk$1           |        |                                                        | 17 | 16
            Disk$1           | run    | ()V                                                    | 0  | 17
            Disk$2           |        |                                                        | 0  | 20
            Disk$1Local      |        |                                                        | 0  | 19
            Disk$Cache       |        |                                                        | 0  | 23
            Disk$Other$Cache |        |                                                        | 0  | 22
            Disk$Mode        | FAST   | La/Disk$Mode;                                          | 0  | 25
            Disk$Mode        | <init> | (Ljava/lang/String;II)V                                | 0  | 27
            Disk$Mode$1      |        |                                                        | 26 | 26
            Disk$Mark        |        |                                                        | 0  | 29
            Disk$Gone        |        |                                                        | 19 | 5
            Odd$Name         |        |                                                        | 0  | 31
            """)
    void java(String type, String member, String descriptor, int code, int expected) {
        assertThat(declaration(JAVA, Syntax.JAVA, type, member, descriptor, code))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Disk               |                  |                       | 7   | 8
            Key                |                  |                       | 0   | 6
            Disk               | getSize          | ()I                   | 0   | 9
            Disk               | flush            | (Z)V                  | 12  | 11
            Disk               | flush            | (Z)V                  | 900 | 11
            Disk               | sort all$default | (Ljava/util/List;I)V  | 0   | 16
            Disk               | <init>           | ()V                   | 20  | 20
            Disk$flush$1       |                  |                       | 13  | 12
            Disk$Companion     |                  |                       | 0   | 17
            Disk$Companion     | open             | ()La/Disk;            | 0   | 18
            Store              | flush            | (Z)V                  | 0   | 24
            Store$DefaultImpls |                  |                       | 0   | 22
            Mode               |                  |                       | 0   | 26
            Mode               | SAFE             | La/Mode;              | 0   | 27
            Disk               | open             | ()La/Disk;            | 0   | 18
            Disks              | top              | ()V                   | 29  | 28
            """)
    void kotlin(String type, String member, String descriptor, int code, int expected) {
        assertThat(declaration(KOTLIN, Syntax.KOTLIN, type, member, descriptor, code))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Disk$       |       |      | 0 | 3
            Disk        |       |      | 0 | 7
            Disk$Key    |       |      | 5 | 5
            Disk        | flush | (Z)V | 9 | 8
            Store       | flush | (Z)V | 0 | 12
            Store$Inner |       |      | 0 | 13
            Inner       |       |      | 0 | 15
            package$    |       |      | 0 | 16
            """)
    void scala(String type, String member, String descriptor, int code, int expected) {
        assertThat(declaration(SCALA, Syntax.SCALA, type, member, descriptor, code))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Disk                 |         |                       | 9  | 6
            Store$Trait$Helper   |         |                       | 0  | 5
            Disk                 | getName | ()Ljava/lang/String;  | 0  | 7
            Disk                 | flush   | (Ljava/lang/Object;)V | 0  | 8
            Disk$_flush_closure1 |         |                       | 10 | 10
            """)
    void groovy(String type, String member, String descriptor, int code, int expected) {
        assertThat(declaration(GROOVY, Syntax.GROOVY, type, member, descriptor, code))
                .isEqualTo(expected);
    }

    @Test
    void readsThePackage() {
        assertThat(new Outline(KOTLIN, Syntax.KOTLIN).isInPackage("a")).isTrue();
        assertThat(new Outline(SCALA, Syntax.SCALA).isInPackage("a.b.util")).isTrue();
        assertThat(new Outline(SCALA, Syntax.SCALA).isInPackage("a")).isFalse();
        assertThat(new Outline(JAVA, Syntax.JAVA).isInPackage("a.b")).isFalse();
    }

    @Test
    void givesALineOfTheFileWhateverIsCutOutOfIt() {
        Random random = new Random(1);
        for (String source : List.of(JAVA, KOTLIN, SCALA, GROOVY)) {
            for (int round = 0; round < 400; round++) {
                int from = random.nextInt(source.length());
                int to = from + random.nextInt(source.length() - from + 1);
                String text = source.substring(0, from) + source.substring(to);
                Syntax syntax = Syntax.values()[round % Syntax.values().length];
                assertThat(declaration(text, syntax, round % 3 == 0 ? "Disk$1" : "Disk", "flush", "(Z)V", round % 40))
                        .isBetween(1, Math.max(1, (int) text.lines().count()));
            }
        }
    }

    private static int declaration(
            String text, Syntax syntax, String type, String member, String descriptor, int code) {
        Location subject = Places.of("a." + type, member, descriptor, "app.jar", null, null);
        return Lines.of(new Outline(text, syntax), subject.asDeclaration(), code, null);
    }
}
