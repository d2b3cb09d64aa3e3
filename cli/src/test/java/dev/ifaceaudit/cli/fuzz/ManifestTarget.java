package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manifest of a plain jar, an uber-jar, a war or a Boot jar; the length of the input picks which. */
final class ManifestTarget implements Target {
    /** An absolute path or a step upwards. Following one would read files that are not the fuzzer's. */
    private static final Pattern WAY_OUT = Pattern.compile("(?i)(?<![a-z0-9.])(/|\\\\|%2f|%5c)|(\\.|%2e){2}");

    private final Path jar;
    private final List<Classes> layouts;

    ManifestTarget(Path scratch) {
        jar = scratch.resolve("app.jar");
        Classes library = Classes.compile("package lib; public class Tool { public static void run() {} }");
        Classes app = Classes.compile(
                List.of(library),
                "package app; public class Main { public static void main(String[] a) { lib.Tool.run(); } }");
        library.jar(scratch.resolve("lib/tool 1.jar"));
        library.folder(scratch.resolve("classes"));
        layouts = List.of(
                app.plus(app.under("META-INF/versions/11")),
                app.plus(library).plus(pom("app")).plus(pom("lib")),
                app.under("WEB-INF/classes").plus(app).with("WEB-INF/lib/tool.jar", library.toJarBytes()),
                app.under("BOOT-INF/classes").with("BOOT-INF/lib/tool.jar", library.toStoredJarBytes()));
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of(
                        "Main-Class: app.Main\r\nClass-Path: lib/tool%201.jar classes/ file:app.jar\r\n  absent.jar\r\n",
                        "Multi-Release: true\nAdd-Exports: java.base/sun.nio.ch\nAdd-Opens: java.base/java.lang a/b\n",
                        "Main-Class: org.springframework.boot.loader.launch.JarLauncher\nStart-Class: app.Main\n"
                                + "Spring-Boot-Classpath-Index: BOOT-INF/classpath.idx\n\nName: app/\nSealed: true\n")
                .flatMap(text ->
                        Stream.of("", "\n", "\n\n", "\n\n\n").map(end -> "Manifest-Version: 1.0\n" + text + end))
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        String text = new String(input, ISO_8859_1);
        if (WAY_OUT.matcher(text + " " + text.replaceAll("[\r\n]+ ?", "")).find()) {
            return;
        }
        layouts.get(input.length % layouts.size())
                .with("META-INF/MANIFEST.MF", input)
                .jar(jar);
        Commands.scan(Specimen.request(jar));
    }

    private static Classes pom(String group) {
        return Classes.empty()
                .with(
                        "META-INF/maven/" + group + "/core/pom.properties",
                        "groupId=" + group + "\nartifactId=core\nversion=1.0\n");
    }
}
