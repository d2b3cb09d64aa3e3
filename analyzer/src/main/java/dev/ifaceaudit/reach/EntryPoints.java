package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.parse.ClassNamesInText;
import dev.ifaceaudit.frameworks.Wiring;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;

/** Where execution can start: own code, and what resources tell the JDK or a framework to load. */
final class EntryPoints {

    static final MemberKey MAIN = MemberKey.of("main", "([Ljava/lang/String;)V");

    private final CallGraph graph;
    private final Program program;

    private final List<Factory> factories = new ArrayList<>();

    /** A provider that is not of its service's type, and so can only serve by making one. */
    private record Factory(LinkedClass type, LinkedClass service, CallChain listed) {}

    private EntryPoints(CallGraph graph) {
        this.graph = graph;
        this.program = graph.program();
    }

    /** Each kind is followed to its end before the next, so that a chain starts in own code wherever one does. */
    static void enterAll(CallGraph graph) {
        EntryPoints entries = new EntryPoints(graph);
        entries.ownCode();
        graph.run();
        GeneratedCode.in(entries.program).forEach(entries::generated);
        graph.run();
        entries.program.origins().forEach(entries::ownResources);
        graph.run();
        entries.program.origins().stream()
                .filter(origin -> !origin.isOfContainer())
                .forEach(entries::frameworkMetadata);
        graph.run();
        entries.factories.forEach(entries::enterIfWanted);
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

    /** A build generates only what the application needs, and its framework finds that by computed names. */
    private void generated(LinkedClass type) {
        graph.reflection().configure(type, CallChain.entry("the code that the build generated, in " + type.origin()));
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
        ConfigurationText.forEachOwn(program, origin, (path, text) -> configureNamed(origin, path, text));
    }

    private void frameworkMetadata(Origin origin) {
        for (ServiceFile file : program.modules().servicesOf(origin)) {
            CallChain chain = CallChain.entry(file.path() + " in " + origin);
            LinkedClass service = program.find(Names.internal(file.service()));
            for (ServiceFile.Line line : file.lines()) {
                String name = Names.internal(line.provider());
                LinkedClass provider =
                        lacksItsService(name, file) ? null : graph.reflection().find(name, chain);
                Member factory = provider != null && file.declared() ? provider.providerMethod() : null;
                if (factory != null) {
                    graph.reflection().callStatic(factory.owner(), factory.method()::equals, chain);
                } else if (provider != null) {
                    graph.reflection().construct(provider, chain);
                    if (service != null && !provider.isSubtypeOf(service.name())) {
                        factories.add(new Factory(provider, service, chain));
                    }
                }
            }
        }
        origin.resources().forEach((path, entry) -> {
            if (Wiring.isComponentIndex(path)) {
                configureNamed(origin, path, ConfigurationText.of(path, entry.read()));
            }
        });
    }

    private void enterIfWanted(Factory factory) {
        if (graph.stateOf(factory.service()).initialized != null) {
            graph.reflection().callStatic(factory.type(), MethodInfo::isPublic, factory.listed());
        }
    }

    /** Nothing can look up a service whose own type is absent, as that of a newer servlet API. */
    private boolean lacksItsService(String provider, ServiceFile file) {
        LinkedClass type = program.find(provider);
        return type != null && type.missingSupertypes().contains(Names.internal(file.service()));
    }

    private void configureNamed(Origin origin, String path, String text) {
        configureNamed(text, CallChain.entry(path + " in " + origin));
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
