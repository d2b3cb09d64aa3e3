package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.parse.ClassNamesInText;
import dev.ifaceaudit.frameworks.Wiring;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import java.util.List;

/** Where execution can start: own code, and what resources tell the JDK or a framework to load. */
final class EntryPoints {
    /** Larger files are data, not configuration. */
    private static final int LARGEST_CONFIGURATION = 4 << 20;

    static final MemberKey MAIN = MemberKey.of("main", "([Ljava/lang/String;)V");

    private final CallGraph graph;
    private final Program program;

    private EntryPoints(CallGraph graph) {
        this.graph = graph;
        this.program = graph.program();
    }

    /** Each kind is followed to its end before the next, so that a chain starts in own code wherever one does. */
    static void enterAll(CallGraph graph) {
        EntryPoints entries = new EntryPoints(graph);
        entries.ownCode();
        graph.run();
        entries.program.origins().forEach(entries::ownResources);
        graph.run();
        entries.program.origins().forEach(entries::frameworkMetadata);
        graph.run();
    }

    private void ownCode() {
        List<LinkedClass> own =
                program.classes().stream().filter(LinkedClass::isOwn).toList();

        for (LinkedClass type : own) {
            CallChain chain = CallChain.at(null, "", type);
            graph.initialize(type, chain);
            graph.instantiate(type, chain);
            graph.reflection().inspect(type, chain);
            Member main = type.declaredMethod(MAIN);
            if (main != null) {
                graph.enter(main, chain, "");
            }
            textBlocksOf(type, chain);
        }
        for (LinkedClass type : own) {
            for (MethodInfo method : type.info().methods()) {
                graph.visit(new CallChain(null, new Member(type, method), ""));
            }
        }
    }

    /** Code holds a copy of each constant that it uses, but another module or a framework may read the field. */
    private void textBlocksOf(LinkedClass type, CallChain chain) {
        for (FieldInfo field : type.info().fields()) {
            if (field.constant() instanceof String text && text.indexOf('\n') >= 0) {
                configureNamed(text, chain);
            }
        }
    }

    private void ownResources(Origin origin) {
        program.ownership().resourcesOf(origin).forEach((path, entry) -> {
            if (Wiring.isConfiguration(path) && entry.size() <= LARGEST_CONFIGURATION) {
                configureNamed(origin, path, entry);
            }
        });
    }

    private void frameworkMetadata(Origin origin) {
        for (ServiceFile file : ServiceFile.in(origin)) {
            CallChain chain = CallChain.entry(ServiceFile.FOLDER + file.service() + " in " + origin);
            for (ServiceFile.Line line : file.lines()) {
                String name = Names.internal(line.provider());
                LinkedClass provider =
                        lacksItsService(name, file) ? null : graph.reflection().find(name, chain);
                if (provider != null) {
                    graph.reflection().construct(provider, chain);
                }
            }
        }
        origin.resources().forEach((path, entry) -> {
            if (Wiring.isComponentIndex(path)) {
                configureNamed(origin, path, entry);
            }
        });
    }

    /** Nothing can look up a service whose own type is absent, as that of a newer servlet API. */
    private boolean lacksItsService(String provider, ServiceFile file) {
        LinkedClass type = program.find(provider);
        return type != null && type.missingSupertypes().contains(Names.internal(file.service()));
    }

    private void configureNamed(Origin origin, String path, Entry entry) {
        configureNamed(ConfigurationText.of(path, entry.read()), CallChain.entry(path + " in " + origin));
    }

    private void configureNamed(String text, CallChain chain) {
        ClassNamesInText.find(text, name -> {
            LinkedClass type = graph.reflection().find(name, chain);
            if (type != null) {
                graph.reflection().configure(type, chain);
            }
        });
    }
}
