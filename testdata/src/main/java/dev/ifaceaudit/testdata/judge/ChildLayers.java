package dev.ifaceaudit.testdata.judge;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The child's side of trials with modules: the JDK resolves each, and defines it as a layer with one loader. */
public final class ChildLayers {
    private static final ModuleFinder SYSTEM = ModuleFinder.ofSystem();

    private ChildLayers() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(Path.of(arguments[0])));
                PrintWriter out = new PrintWriter(Files.newBufferedWriter(Path.of(arguments[1])))) {
            for (ModuleTrial trial : (ModuleTrial[]) in.readObject()) {
                try {
                    out.println(run(trial));
                } catch (FindException | ResolutionException | LayerInstantiationException e) {
                    out.println(ModuleProbes.describe(e));
                }
            }
        }
    }

    private static String run(ModuleTrial trial) throws IOException {
        ModuleFinder path =
                ModuleFinder.of(trial.modulePath().stream().map(Path::of).toArray(Path[]::new));
        Configuration whole = Configuration.empty().resolveAndBind(SYSTEM, path, rootsOf(trial, path));
        List<String> own = whole.modules().stream()
                .map(ResolvedModule::name)
                .filter(name -> SYSTEM.find(name).isEmpty())
                .toList();
        Configuration above =
                ModuleLayer.boot().configuration().resolve(new Trimmed(path, whole), ModuleFinder.of(), own);
        try (AppLoader loader = new AppLoader(whole, above, trial.classPath())) {
            ModuleLayer.Controller layer =
                    ModuleLayer.defineModules(above, List.of(ModuleLayer.boot()), name -> loader);
            trial.grants().forEach(grant -> grant(grant, layer, loader));
            return ModuleProbes.run(trial.probes(), loader);
        }
    }

    private static Set<String> rootsOf(ModuleTrial trial, ModuleFinder path) {
        Set<String> roots = new HashSet<>(List.of("java.base"));
        for (String root : trial.roots()) {
            if (root.startsWith("ALL-")) {
                (root.equals("ALL-MODULE-PATH") ? path : SYSTEM)
                        .findAll().stream()
                                .map(ModuleReference::descriptor)
                                .filter(module -> !root.equals("ALL-DEFAULT")
                                        || (!module.name().startsWith("jdk.incubator.")
                                                && module.exports().stream().anyMatch(it -> !it.isQualified())))
                                .forEach(module -> roots.add(module.name()));
            } else {
                roots.add(root);
            }
        }
        return roots;
    }

    private static void grant(String grant, ModuleLayer.Controller control, ClassLoader loader) {
        String[] sides = grant.split("=", 2);
        String[] source = sides[0].split("/", 2);
        Module from = control.layer().findModule(source[0]).orElse(null);
        Module to = sides[1].equals("ALL-UNNAMED")
                ? loader.getUnnamedModule()
                : control.layer().findModule(sides[1]).orElse(null);
        if (from == null || to == null) {
            return;
        }
        if (source.length == 1) {
            control.addReads(from, to);
        } else if (from.getPackages().contains(source[1])) {
            control.addExports(from, source[1], to);
        }
    }

    /** The boot layer has the whole JDK, and would meet each static requirement that the launch leaves unresolved. */
    private record Trimmed(ModuleFinder path, Configuration launch) implements ModuleFinder {
        @Override
        public Optional<ModuleReference> find(String name) {
            return launch.findModule(name).flatMap(module -> path.find(name)).map(this::trim);
        }

        @Override
        public Set<ModuleReference> findAll() {
            return path.findAll().stream()
                    .flatMap(module -> find(module.descriptor().name()).stream())
                    .collect(Collectors.toSet());
        }

        private ModuleReference trim(ModuleReference reference) {
            ModuleDescriptor whole = reference.descriptor();
            if (whole.isAutomatic()) {
                return reference;
            }
            ModuleDescriptor.Builder rest = ModuleDescriptor.newModule(whole.name(), whole.modifiers());
            whole.requires().stream()
                    .filter(requires -> launch.findModule(requires.name()).isPresent())
                    .forEach(rest::requires);
            whole.exports().forEach(rest::exports);
            whole.opens().forEach(rest::opens);
            whole.uses().forEach(rest::uses);
            whole.provides().forEach(rest::provides);
            return new ModuleReference(
                    rest.packages(whole.packages()).build(),
                    reference.location().orElseThrow()) {
                @Override
                public ModuleReader open() throws IOException {
                    return reference.open();
                }
            };
        }
    }

    /** As the JDK's own: a package of a module is sought there alone, and unresolved modules of the JDK are unseen. */
    private static final class AppLoader extends URLClassLoader {
        private final Map<String, ModuleReference> owners = new HashMap<>();
        private final Set<String> ofJdk = new HashSet<>();
        private final List<Path> classPath = new ArrayList<>();

        AppLoader(Configuration whole, Configuration own, List<String> entries) throws IOException {
            super(new URL[0], null);
            for (ResolvedModule module : whole.modules()) {
                ModuleReference reference = module.reference();
                if (own.modules().stream().anyMatch(it -> it.name().equals(module.name()))) {
                    reference.descriptor().packages().forEach(name -> owners.put(name, reference));
                    addURL(reference.location().orElseThrow().toURL());
                } else {
                    ofJdk.addAll(reference.descriptor().packages());
                }
            }
            for (String entry : entries) {
                classPath.add(Path.of(entry));
                addURL(Path.of(entry).toUri().toURL());
            }
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            return ofJdk.contains(packageOf(name)) ? getSystemClassLoader().loadClass(name) : findClass(name);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ModuleReference owner = owners.get(packageOf(name));
            List<URI> places = owner != null
                    ? List.of(owner.location().orElseThrow())
                    : classPath.stream().map(Path::toUri).toList();
            for (URI place : places) {
                byte[] bytes = read(Path.of(place), name.replace('.', '/') + ".class");
                if (bytes.length > 0) {
                    return defineClass(name, bytes, 0, bytes.length);
                }
            }
            throw new ClassNotFoundException(name);
        }

        @Override
        protected @Nullable Class<?> findClass(String module, String name) {
            try {
                return findClass(name);
            } catch (ClassNotFoundException e) {
                return null;
            }
        }

        private static byte[] read(Path root, String path) {
            try {
                if (Files.isDirectory(root)) {
                    return Files.exists(root.resolve(path)) ? Files.readAllBytes(root.resolve(path)) : new byte[0];
                }
                try (ZipFile jar = new ZipFile(root.toFile())) {
                    ZipEntry entry = jar.getEntry(path);
                    return entry == null
                            ? new byte[0]
                            : jar.getInputStream(entry).readAllBytes();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static String packageOf(String name) {
            return name.substring(0, Math.max(0, name.lastIndexOf('.')));
        }
    }
}
