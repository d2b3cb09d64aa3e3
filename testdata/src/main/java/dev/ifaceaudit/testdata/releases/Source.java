package dev.ifaceaudit.testdata.releases;

/** One file. Each library and each client has a package of its own, so that all can be compiled at once. */
public record Source(Language language, String packageName, String fileName, String text) {

    String path() {
        return packageName + "/" + fileName;
    }
}
