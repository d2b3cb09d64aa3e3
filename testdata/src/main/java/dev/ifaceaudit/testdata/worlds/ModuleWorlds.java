package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.ModuleTrial;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** Worlds of two to six roots: explicit, exploded and automatic modules and a class path, with probes in the inputs. */
public final class ModuleWorlds {
    private static final List<String> JDK_MODULES =
            List.of("java.sql", "java.se", "java.net.http", "jdk.httpserver", "jdk.incubator.vector");
    private static final List<String> JDK_CLASSES = List.of(
            "java/util/List",
            "java/sql/Types",
            "java/util/logging/Level",
            "java/net/http/HttpClient",
            "com/sun/net/httpserver/Headers",
            "jdk/incubator/vector/VectorShape",
            "sun/nio/ch/Net");
    private static final List<String> PACKAGES = List.of("a", "b");
    private static final List<String> ALL = List.of("ALL-MODULE-PATH", "ALL-DEFAULT", "ALL-SYSTEM");

    private final Dice dice;
    private final List<Root> roots = new ArrayList<>();
    private final Map<String, Set<String>> providers = new HashMap<>();
    private final Map<String, Set<String>> suspects = new LinkedHashMap<>();

    private enum Kind {
        EXPLICIT,
        EXPLODED,
        AUTOMATIC,
        CLASS_PATH
    }

    private static final class Root {
        final String name;
        final Kind kind;
        final boolean input;
        final Map<String, byte[]> files = new TreeMap<>();
        final Map<String, Integer> requires = new TreeMap<>();
        final Set<String> uses = new TreeSet<>();
        final Map<String, String> provides = new TreeMap<>();

        Root(String name, Kind kind, boolean input) {
            this.name = name;
            this.kind = kind;
            this.input = input;
        }

        boolean isExplicit() {
            return kind == Kind.EXPLICIT || kind == Kind.EXPLODED;
        }

        void add(String className, byte[] bytes) {
            files.put(className + ".class", bytes);
        }
    }

    private ModuleWorlds(long seed) {
        this.dice = new Dice(seed);
    }

    /** Writes the world of a seed into an empty folder. */
    public static ModuleWorld generate(long seed, Path folder) {
        ModuleWorlds world = new ModuleWorlds(seed);
        world.addRoots();
        world.roots.forEach(world::addRequires);
        world.roots.forEach(world::addProviders);
        world.roots.stream().filter(root -> root.input).forEach(world::addProbes);
        world.roots.forEach(world::addOddities);
        world.roots.stream().filter(Root::isExplicit).forEach(world::addDescriptor);
        return world.write(seed, folder);
    }

    private void addRoots() {
        int count = dice.between(2, 6);
        for (int i = 0; i < count; i++) {
            Kind kind = dice.percent(45) ? Kind.EXPLICIT : dice.oneOf(List.of(Kind.values()));
            Root root = new Root("m" + i, kind, i == 0 || dice.percent(20));
            for (String part : PACKAGES) {
                root.add(root.name + "/" + part + "/Api", ModuleCode.api(root.name + "/" + part + "/Api"));
            }
            root.add(serviceOf(root), ModuleCode.service(serviceOf(root)));
            roots.add(root);
        }
    }

    private static String serviceOf(Root root) {
        return root.name + "/a/Service";
    }

    private void addRequires(Root root) {
        for (Root other : roots) {
            boolean sound = other.kind != Kind.CLASS_PATH && roots.indexOf(other) > roots.indexOf(root);
            if (other != root && dice.percent(sound ? 55 : 2)) {
                require(root, other.name);
            }
        }
        JDK_MODULES.stream().filter(name -> dice.percent(12)).forEach(name -> require(root, name));
        if (dice.percent(2)) {
            require(root, "absent");
        }
    }

    private void require(Root root, String name) {
        root.requires.put(
                name,
                (dice.percent(35) ? Opcodes.ACC_TRANSITIVE : 0) | (dice.percent(20) ? Opcodes.ACC_STATIC_PHASE : 0));
    }

    /** Mostly one that a descriptor can name without stopping the launch. */
    private Root supplierFor(Root root) {
        boolean any = !root.isExplicit() || dice.percent(6);
        return dice.oneOf(roots, other -> any || other == root || root.requires.containsKey(other.name))
                .orElseThrow();
    }

    private void addProviders(Root root) {
        if (dice.percent(50)) {
            String service = serviceOf(supplierFor(root));
            String name = root.name + "/b/Provider";
            ModuleCode.Provider kind =
                    dice.percent(40) ? ModuleCode.Provider.SOUND : dice.oneOf(List.of(ModuleCode.Provider.values()));
            if (kind != ModuleCode.Provider.ABSENT) {
                root.add(name, ModuleCode.provider(name, service, kind));
            }
            boolean declared = root.isExplicit() && dice.percent(80);
            if (declared) {
                root.provides.put(service, name);
            }
            if (!declared || dice.percent(30)) {
                root.files.put(
                        "META-INF/services/" + dotted(service), dotted(name).getBytes(StandardCharsets.UTF_8));
            }
            providers.computeIfAbsent(service, key -> new HashSet<>()).add(dotted(name));
        }
        if (dice.percent(20)) {
            root.uses.add(serviceOf(supplierFor(root)));
        }
    }

    private void addProbes(Root root) {
        for (int i = 0; i < 8; i++) {
            String name = root.name + "/probes/P" + i;
            String api = dice.oneOf(roots).name + "/" + dice.oneOf(PACKAGES) + "/Api";
            Set<String> met = new HashSet<>(Set.of(dotted(name)));
            switch (dice.between(0, 4)) {
                case 0 -> root.add(name, ModuleCode.extending(name, api));
                case 1 -> root.add(name, ModuleCode.calling(name, api));
                case 2 -> root.add(name, ModuleCode.naming(name, api));
                case 3 -> root.add(name, ModuleCode.naming(name, dice.oneOf(JDK_CLASSES)));
                default -> {
                    String service = serviceOf(supplierFor(root));
                    root.add(name, ModuleCode.loading(name, service));
                    met.addAll(providers.getOrDefault(service, Set.of()));
                    if (dice.percent(65)) {
                        root.uses.add(service);
                    }
                }
            }
            suspects.put(dotted(name), met);
        }
    }

    private void addOddities(Root root) {
        String foreign = dice.oneOf(roots).name + "/b/";
        if (dice.percent(root.kind == Kind.CLASS_PATH ? 25 : 3)) {
            root.add(foreign + "Extra", ModuleCode.api(foreign + "Extra"));
            if (root.input) {
                String probe = root.name + "/probes/OfExtra";
                root.add(probe, ModuleCode.calling(probe, foreign + "Extra"));
                suspects.put(dotted(probe), Set.of(dotted(probe)));
            }
        }
        if (dice.percent(2)) {
            root.files.put(foreign + "notes.txt", new byte[1]);
        }
        if (dice.percent(1)) {
            root.add("Top", ModuleCode.api("Top"));
        }
        if (root.kind == Kind.AUTOMATIC && dice.percent(3)) {
            root.files.put("META-INF/services/other.Service", "other.Provider".getBytes(StandardCharsets.UTF_8));
        }
    }

    private void addDescriptor(Root root) {
        ClassWriter file = new ClassWriter(0);
        file.visit(
                dice.percent(1) ? Opcodes.V17 + 20 : Opcodes.V11, Opcodes.ACC_MODULE, "module-info", null, null, null);
        boolean open = dice.percent(8);
        ModuleVisitor module = file.visitModule(root.name, open ? Opcodes.ACC_OPEN : 0, null);
        module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
        root.requires.forEach((name, flags) -> module.visitRequire(name, flags, null));
        for (String part : PACKAGES) {
            String name = root.name + "/" + part;
            boolean isMain = part.equals("a");
            if (dice.percent(isMain ? 95 : 45)) {
                module.visitExport(name, 0, targets(isMain ? 5 : 50));
            }
            if (!open && dice.percent(12)) {
                module.visitOpen(name, 0, targets(50));
            }
        }
        if (dice.percent(1)) {
            module.visitExport(root.name + "/empty", 0);
        }
        root.uses.forEach(module::visitUse);
        root.provides.forEach(module::visitProvide);
        root.add("module-info", file.toByteArray());
    }

    private String[] targets(int chance) {
        return dice.percent(chance) ? new String[] {dice.oneOf(roots).name} : new String[0];
    }

    private ModuleWorld write(long seed, Path folder) {
        List<Path> inputs = new ArrayList<>();
        List<Path> classPath = new ArrayList<>();
        List<Path> libraries = List.of(folder.resolve("mods"), folder.resolve("more"));
        List<Path> wholePath = new ArrayList<>();
        List<Path> wholeClassPath = new ArrayList<>();
        List<String> added = addedModules();
        List<String> allRoots = new ArrayList<>(added);
        for (Root root : roots) {
            boolean unnamed = root.kind == Kind.CLASS_PATH;
            Path home = unnamed || (root.input && dice.percent(70)) ? folder.resolve("own") : dice.oneOf(libraries);
            Path file = write(root, home, "-1.0");
            if (root.input) {
                inputs.add(file);
                (unnamed ? wholeClassPath : wholePath).add(file);
                allRoots.add(unnamed ? "ALL-DEFAULT" : root.name);
            } else if (unnamed) {
                classPath.add(file);
            }
            if (!unnamed && dice.percent(4)) {
                write(root, dice.oneOf(libraries), "-2.0");
            }
        }
        wholePath.addAll(libraries);
        wholeClassPath.addAll(classPath);
        ModuleTrial trial = new ModuleTrial(
                names(wholePath), names(wholeClassPath), allRoots, grants(), List.copyOf(suspects.keySet()));
        return new ModuleWorld(seed, inputs, libraries, classPath, added, trial, suspects);
    }

    private Path write(Root root, Path home, String version) {
        Classes content = Classes.of(root.files);
        if (root.kind == Kind.EXPLODED || (root.kind == Kind.CLASS_PATH && root.input)) {
            return content.folder(home.resolve(root.name + version));
        }
        // The file's name gives no module name, which matters only where nothing else does.
        String unusable = root.name + "-native" + version + ".jar";
        if (root.kind == Kind.AUTOMATIC && dice.percent(50)) {
            return content.withManifest("Automatic-Module-Name: " + root.name).jar(home.resolve(unusable));
        }
        return content.jar(home.resolve(dice.percent(4) ? unusable : root.name + version + ".jar"));
    }

    private List<String> addedModules() {
        return Stream.of(dice.oneOf(ALL), dice.oneOf(JDK_MODULES), dice.oneOf(roots).name)
                .filter(name -> dice.percent(15))
                .toList();
    }

    private List<String> grants() {
        List<String> grants = new ArrayList<>();
        for (int i = dice.between(0, 3); i > 0; i--) {
            String source = dice.oneOf(roots).name;
            String target = dice.percent(30) ? "ALL-UNNAMED" : dice.oneOf(roots).name;
            grants.add(source + (dice.percent(50) ? "/" + source + ".b" : "") + "=" + target);
        }
        return grants;
    }

    private static List<String> names(List<Path> files) {
        return files.stream().map(Path::toString).toList();
    }

    private static String dotted(String name) {
        return name.replace('/', '.');
    }
}
