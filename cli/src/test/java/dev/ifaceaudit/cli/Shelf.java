package dev.ifaceaudit.cli;

import static dev.ifaceaudit.cli.FolderRepository.managing;
import static dev.ifaceaudit.cli.FolderRepository.on;
import static dev.ifaceaudit.cli.ProjectFolder.OF_POMS;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;

/**
 * Libraries that can be made to disagree. An app uses client, whose 5.0 works with api 1.0 alone, and whose 6.0 with
 * api 2.0 alone.
 */
final class Shelf {
    static final Classes API_1 = Classes.compile("package api; public class Api { public static void old() {} }");
    static final Classes API_2 =
            Classes.compile("package api; public class Api { public static int count; public static void call() {} }");
    static final Classes CLIENT_5 = client(API_1, "api.Api.old();");
    static final Classes CLIENT_6 = client(API_2, "api.Api.call(); api.Api.count++;");
    static final Classes APP = app(CLIENT_5, "client.Client.go();");
    static final String IMPORT = "<type>pom</type><scope>import</scope>";

    private Shelf() {}

    static FolderRepository in(Path folder) {
        FolderRepository repository = new FolderRepository(folder);
        repository.publish("api:1.0", API_1);
        repository.publish("api:2.0", API_2);
        repository.publish("client:5.0", CLIENT_5, on("api:1.0"));
        repository.publish("client:6.0", CLIENT_6, on("api:2.0"));
        return repository;
    }

    /** Two releases of a BOM that is numbered apart from api, and a parent "base" that imports one by a property. */
    static void trainsIn(FolderRepository repository, String usual) {
        repository.pom("train:2020.0", OF_POMS + managing(on("api:1.0")));
        repository.pom("train:2024.0", OF_POMS + managing(on("api:2.0")));
        repository.pom(
                "base:8.0",
                OF_POMS + "<properties><train>" + usual + "</train></properties>"
                        + managing(on("train:${train}", IMPORT)));
    }

    static Classes client(Classes against, String body) {
        return Classes.compile(
                List.of(against), "package client; public class Client { public static void go() {" + body + "} }");
    }

    static Classes app(Classes against, String body) {
        return Classes.compile(
                List.of(against),
                "package app; public class App { public static void main(String[] a) {" + body + "} }");
    }
}
