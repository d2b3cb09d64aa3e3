package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A file under {@code META-INF/services}: the first line is its name, and the rest its content. */
final class ServiceTarget implements Target {
    private final Path jar;
    private final Classes app = Classes.compile("""
            package app;
            public interface Plugin {
                static void main(String[] a) { java.util.ServiceLoader.load(Plugin.class).findFirst(); }
                class Good implements Plugin {}
                abstract class Half implements Plugin {}
                class Shy implements Plugin { private Shy() {} }
            }""");

    ServiceTarget(Path scratch) {
        jar = scratch.resolve("app.jar");
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of(
                        "app.Plugin\napp.Plugin$Good # fine\r\n\n\tapp.Plugin$Half\napp.Plugin$Shy\napp.Absent\n",
                        "java.sql.Driver\n\uFEFFapp.Plugin\njava.lang.String\n[Lapp.Plugin;\napp/Plugin, b c",
                        "lib.Absent\napp.Plugin$Good\nsun.nio.ch.Net\n")
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        int end = 0;
        while (end < input.length && input[end] != '\n') {
            end++;
        }
        String name = new String(input, 0, end, UTF_8);
        app.with("META-INF/services/" + name, Arrays.copyOfRange(input, end, input.length))
                .jar(jar);
        Commands.scan(Specimen.request(jar));
    }
}
