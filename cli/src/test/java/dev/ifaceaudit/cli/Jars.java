package dev.ifaceaudit.cli;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;

/** An application, the library that it was built against, and a later one that breaks it. */
record Jars(Path app, Path matching, Path broken) {
    private static final Classes MATCHING = Classes.compile("package api; public interface Store {}");
    private static final Classes BROKEN = Classes.compile("package api; public interface Store { void größe(); }");
    private static final Classes APP =
            Classes.compile(List.of(MATCHING), "package app; public class Disk implements api.Store {}");

    static Jars in(Path folder) {
        return new Jars(
                APP.jar(folder.resolve("app.jar")),
                MATCHING.jar(folder.resolve("api-1.jar")),
                BROKEN.jar(folder.resolve("api-2.jar")));
    }
}
