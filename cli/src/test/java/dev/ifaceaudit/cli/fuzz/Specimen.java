package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.pipeline.config.ConfigurationReader;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A library in two releases, written as {@code [[old=>new]]}, and an application that was built against the old one.
 * Together they draw findings from most rules.
 */
final class Specimen {
    static final String SERVICE_FILE = "META-INF/services/lib.Store";
    static final String YAML = text("configuration.yml");
    static final Configuration CONFIGURATION = ConfigurationReader.read(YAML, "iface-audit.yml");
    static final Classes OLD_LIBRARY = library("$1");
    static final Classes NEW_LIBRARY = library("$2");
    static final Classes APP = compile(text("app.txt"), OLD_LIBRARY).with(SERVICE_FILE, "app.Disk\n");

    private static final String NEXT_FILE = "(?m)^(?=package )";

    private Specimen() {}

    static ScanRequest request(Path input, Path... classPath) {
        return new ScanRequest(List.of(input), List.of(classPath), List.of(), null, List.of(), 1);
    }

    /** The application on the new library. */
    static ScanRequest writeTo(Path folder) {
        return request(APP.jar(folder.resolve("app.jar")), NEW_LIBRARY.jar(folder.resolve("lib-2.0.jar")));
    }

    static Classes appSources() {
        Classes files = Classes.empty();
        for (String source : text("app.txt").split(NEXT_FILE)) {
            files = files.with(source.replaceAll("(?s).*?\npublic \\w+ (\\w+).*", "app/$1.java"), source);
        }
        return files;
    }

    static String text(String resource) {
        try (InputStream in = Specimen.class.getResourceAsStream("/fuzz/" + resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Classes library(String side) {
        Classes classes = compile(text("library.txt").replaceAll("\\[\\[(.*?)=>(.*?)]]", side));
        return classes.with("lib/Tuner.class", KotlinMarks.addTo(classes.bytes("lib.Tuner")));
    }

    private static Classes compile(String sources, Classes... against) {
        return Classes.compile(List.of("-g", "-parameters"), List.of(against), sources.split(NEXT_FILE));
    }
}
