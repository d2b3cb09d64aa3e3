package dev.ifaceaudit.testdata.worlds;

import dev.ifaceaudit.testdata.judge.ModuleTrial;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Generated modules on disk: what a scan is told, and the same launch for a JVM.
 *
 * @param suspects with each probe, the classes whose faults it would meet: itself, and the providers that it loads
 */
public record ModuleWorld(
        long seed,
        List<Path> inputs,
        List<Path> modulePath,
        List<Path> classPath,
        List<String> addModules,
        ModuleTrial trial,
        Map<String, Set<String>> suspects) {}
