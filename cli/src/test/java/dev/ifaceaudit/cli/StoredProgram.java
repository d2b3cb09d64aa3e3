package dev.ifaceaudit.cli;

import dev.ifaceaudit.testdata.kit.Classes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The program that the stored files of release 0.1.0 are about. {@code [[old=>new]]} tells its library's releases apart. */
record StoredProgram(Path app, Path oldLibrary, Path newLibrary) {
    static final Path FILES = Path.of("src/test/resources/stored/0.1.0");
    static final Path CONFIGURATION = FILES.resolve("iface-audit.yml");

    static StoredProgram writeTo(Path folder) throws IOException {
        Classes old = compile("library.txt", "$1");
        return new StoredProgram(
                compile("app.txt", "", old).jar(folder.resolve("app.jar")),
                old.jar(folder.resolve("lib-1.0.jar")),
                compile("library.txt", "$2").jar(folder.resolve("lib-2.0.jar")));
    }

    private static Classes compile(String file, String side, Classes... against) throws IOException {
        String sources = Files.readString(FILES.resolve(file)).replaceAll("\\[\\[(.*?)=>(.*?)]]", side);
        return Classes.compile(List.of("-g"), List.of(against), sources.split("(?m)^(?=package )"));
    }
}
