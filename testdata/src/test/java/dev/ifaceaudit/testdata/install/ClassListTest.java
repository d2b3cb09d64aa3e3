package dev.ifaceaudit.testdata.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassListTest {
    @Test
    void lambdasAreWrittenAsTheJvmWritesThem(@TempDir Path folder) throws Exception {
        Classes classes = Classes.compile("""
                import java.util.*;
                import java.util.function.*;
                public class Main {
                    public static void main(String[] args) {
                        Runnable plain = () -> System.out.print(args.length + " arguments");
                        Supplier<Object> made = Main::new;
                        ToIntFunction<List<String>> size = List::size;
                        Function<String, String> trimmed = String::trim;
                    }
                }""");
        Path list = folder.resolve("classes.lst");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:DumpLoadedClassList=" + list,
                        "-cp",
                        classes.jar(folder.resolve("app.jar")).toString(),
                        "Main")
                .start();
        assertThat(jvm.waitFor()).isZero();

        assertThat(ClassList.linesOf(classes.bytes("Main")))
                .hasSize(5)
                .startsWith("Main")
                .containsAll(Files.readAllLines(list).stream()
                        .filter(line -> line.startsWith("@lambda-proxy Main "))
                        .toList())
                .filteredOn(line -> line.startsWith("@"))
                .isSubsetOf(Files.readAllLines(list));
    }
}
