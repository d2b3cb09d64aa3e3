package dev.ifaceaudit.testdata.field;

import java.util.List;

/** A healthy application with one jar at a version that makes its program die of {@code jvmError}. */
public record Swap(String name, Application application, String jar, String jvmError) {

    static Swap read(CaseFolder folder) {
        return new Swap(
                folder.name(), Cases.healthy(folder.text("application")), folder.text("jar"), folder.text("jvmError"));
    }

    /** The application's jars, with this one in the place of its other version. */
    public List<String> jars() {
        String unversioned = jar.substring(0, jar.lastIndexOf(':') + 1);
        return application.jars().stream()
                .map(each -> each.startsWith(unversioned) ? jar : each)
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
