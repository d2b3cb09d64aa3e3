package dev.ifaceaudit.input;

import dev.ifaceaudit.frameworks.Wiring;
import java.util.HashSet;
import java.util.Set;

/** Tells whose the resources of an uber-jar are, by the classes that lie nearest to them. */
final class OwnFolders {
    private final Set<String> ownPackages = new HashSet<>();
    private final Set<String> aboveLibraries = new HashSet<>();

    OwnFolders(Origin jar, Set<String> ownClasses) {
        for (String name : jar.classes().keySet()) {
            String folder = Jdk.packageOf(name);
            if (ownClasses.contains(name)) {
                ownPackages.add(folder);
            } else {
                while (!folder.isEmpty() && aboveLibraries.add(folder)) {
                    folder = Jdk.packageOf(folder);
                }
            }
        }
    }

    /** Libraries keep their files among their packages and in META-INF; an application also has config/ and the like. */
    boolean hold(String path) {
        for (String folder = Jdk.packageOf(path); !folder.isEmpty(); folder = Jdk.packageOf(folder)) {
            if (ownPackages.contains(folder) || aboveLibraries.contains(folder)) {
                return ownPackages.contains(folder);
            }
        }
        return !path.startsWith("META-INF/") || Wiring.belongsToApplication(path);
    }
}
