package dev.ifaceaudit.modules;

import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.ModuleInfo;
import dev.ifaceaudit.input.Origin;
import java.lang.module.FindException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** What module a jar or folder is, when it lies on a module path. */
public final class Descriptors {
    private Descriptors() {}

    /** Null if it can be no module. */
    public static @Nullable ModuleDescriptor find(Origin origin, int release) {
        try {
            return of(origin, release);
        } catch (InvalidModuleDescriptorException e) {
            return null;
        }
    }

    public static boolean isExplicit(Origin origin) {
        return origin.resources().containsKey(ModuleInfo.FILE);
    }

    /** Throws {@link InvalidModuleDescriptorException} with the reason why it can be no module. */
    static ModuleDescriptor of(Origin origin, int release) {
        Path file = origin.artifact().file();
        if (!origin.isFolder() && !origin.name().endsWith(".jar")) {
            throw new InvalidModuleDescriptorException("java takes only folders and files named *.jar for modules");
        }
        Entry declared = origin.resources().get(ModuleInfo.FILE);
        if (declared != null) {
            return ModuleInfo.read(declared.read(), release, () -> packagesOf(origin.whole()));
        }
        if (file == null || origin.isFolder()) {
            throw new InvalidModuleDescriptorException("it has no " + ModuleInfo.FILE);
        }
        return derive(file);
    }

    private static ModuleDescriptor derive(Path jar) {
        try {
            ModuleDescriptor found =
                    ModuleFinder.of(jar).findAll().iterator().next().descriptor();
            // A multi-release jar may have a descriptor that our JDK sees, and an older target does not.
            return found.isAutomatic()
                    ? found
                    : ModuleDescriptor.newAutomaticModule(found.name())
                            .packages(found.packages())
                            .build();
        } catch (FindException e) {
            // The message of the cause has no path of this machine in it.
            throw new InvalidModuleDescriptorException(
                    Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    /** In an explicit module, a folder of resources is a package too. */
    private static Set<String> packagesOf(Origin origin) {
        Set<String> packages = new HashSet<>();
        Stream<String> classes = origin.classes().keySet().stream().map(name -> name + ".class");
        Stream.concat(classes, origin.resources().keySet().stream()).forEach(path -> {
            int slash = path.lastIndexOf('/');
            if (origin.isFolder() && path.startsWith(".", slash + 1)) {
                return;
            }
            if (slash >= 0) {
                packages.add(path.substring(0, slash).replace('/', '.'));
            } else if (path.endsWith(".class") && !path.equals(ModuleInfo.FILE)) {
                throw new InvalidModuleDescriptorException(
                        path + " is in the unnamed package, which a module may not have");
            }
        });
        packages.removeIf(name -> !SourceVersion.isName(name));
        return packages;
    }
}
