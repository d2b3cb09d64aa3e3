package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.identity;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven project of the group "acme", whose root {@code acme:root:1} is the parent of its modules. */
record ProjectFolder(Path root) {
    static final String OF_POMS = "<packaging>pom</packaging>";

    Path pom() {
        return root.resolve("pom.xml");
    }

    /** The root's POM, with further elements. */
    void root(String xml, String... modules) {
        pom("", identity("root:1") + OF_POMS + listing(modules) + "\n" + xml);
    }

    /** The POM of a module in a folder of its name. The further elements start on line 3. */
    void module(String name, String xml) {
        pom(name, "<parent>" + identity("root:1") + "</parent><artifactId>" + name + "</artifactId>\n" + xml);
    }

    void module(String name, Classes classes, String xml) {
        module(name, xml);
        classes.folder(root.resolve(name + "/target/classes"));
    }

    void pom(String folder, String xml) {
        FolderRepository.write(
                root.resolve(folder).resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion>\n" + xml + "</project>");
    }

    Path write(String file, String text) {
        FolderRepository.write(root.resolve(file), text);
        return root.resolve(file);
    }

    static String listing(String... modules) {
        return Stream.of(modules)
                .map(name -> "<module>" + name + "</module>")
                .collect(Collectors.joining("", "<modules>", "</modules>"));
    }

    static String scope(String name) {
        return "<scope>" + name + "</scope>";
    }
}
