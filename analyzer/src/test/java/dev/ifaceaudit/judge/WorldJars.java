package dev.ifaceaudit.judge;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.input.Loader;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.JarStore;
import dev.ifaceaudit.scan.Scan;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.worlds.Chain;
import dev.ifaceaudit.testdata.worlds.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Scans worlds of one chain together, with one jar for each loader. */
final class WorldJars {
    private WorldJars() {}

    static List<Finding> scan(List<World> worlds, Path dir) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (int loader = 0; loader < worlds.get(0).chain().size(); loader++) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (World world : worlds) {
                Classes classes = world.classes(loader);
                classes.paths().forEach(path -> entries.put(path, classes.entry(path)));
            }
            Path jar = dir.resolve(loader + "-" + worlds.get(0).name() + ".jar");
            jars.add(Files.write(jar, Classes.of(entries).toStoredJarBytes()));
        }
        ScanRequest request = new ScanRequest(jars, List.of(), List.of(), null, List.of(), 2);
        try (JarStore store = new JarStore(null, 2);
                Workspace workspace = Workspace.open(
                        store,
                        request,
                        notice -> {},
                        roots -> roots.stream()
                                .map(root -> root.in(loaderOf(root, worlds)))
                                .toList())) {
            return Scan.run(workspace).findings().stream()
                    .filter(finding -> finding.jvmError() != null)
                    .toList();
        }
    }

    static int loaderOf(Finding finding) {
        return loaderOf(finding.subject().origin());
    }

    private static int loaderOf(String jarName) {
        return Character.digit(jarName.charAt(0), 10);
    }

    private static Loader loaderOf(Origin root, List<World> worlds) {
        Chain chain = worlds.get(0).chain();
        int loader = loaderOf(root.name());
        Loader.Tier tier = loader == chain.size() - 1
                ? Loader.Tier.APPLICATION
                : loader == 0 ? Loader.Tier.PROVIDED : Loader.Tier.SHARED;
        List<String> delegated = worlds.stream()
                .map(world -> chain.delegated(loader, world.name()))
                .toList();
        return new Loader(tier, "loader " + loader, chain.childFirst().get(loader), delegated, List.of());
    }
}
