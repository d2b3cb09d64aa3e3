package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.modules.NamedModule;
import dev.ifaceaudit.rules.Locations;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code ServiceLoader} demands of each provider that a service file names. It finds them through the context loader. */
final class ServiceRule {
    private final Program program;

    ServiceRule(Program program) {
        this.program = program;
    }

    void check(ServiceFile file, List<Fault> faults) {
        // Nobody can look up a service whose type is absent, and other mechanisms keep their files in the same folder.
        List<LinkedClass> copies = program.copiesOf(Names.internal(file.service()));
        copies.forEach(service -> check(file, service, service == copies.get(copies.size() - 1), faults));
    }

    /** What is wrong with a provider whichever copy of the service is asked for is stated for the application's. */
    private void check(ServiceFile file, LinkedClass service, boolean isLast, List<Fault> faults) {
        for (ServiceFile.Line line : file.lines()) {
            String name = Names.internal(line.provider());
            LinkedClass provider = line.isWellFormed() ? program.find(name) : null;
            String problem = provider != null
                    ? problemOf(file, provider, service)
                    : !line.isWellFormed() ? "is not a class name" : program.isAbsent(name) ? "does not exist" : null;
            if (problem != null && (isLast || (provider != null && provider.namesakeOf(service) != null))) {
                String listed = line.provider() + ", listed as a provider of " + service + ",";
                Site site = new Site.Provider(file, line, provider);
                Fault fault = new Fault(
                        Rule.BROKEN_SERVICE_PROVIDER,
                        JvmError.SERVICE_CONFIGURATION,
                        site,
                        Locations.of(service),
                        listed + " " + problem,
                        conflictOf(provider, service),
                        service,
                        null);
                faults.add(
                        provider == null || provider.isSubtypeOf(service)
                                ? fault
                                : Namesakes.explainingSubtype(fault, listed, provider, service));
            }
        }
    }

    /** The service's jar has a part in it only if the provider is there, and is not of its type. */
    private static @Nullable Origin conflictOf(@Nullable LinkedClass provider, LinkedClass service) {
        if (provider == null) {
            return null;
        }
        return provider.isSubtypeOf(service) ? provider.origin() : service.origin();
    }

    private @Nullable String problemOf(ServiceFile file, LinkedClass provider, LinkedClass service) {
        NamedModule module = program.moduleOf(provider);
        // The service files of an automatic module are its provides lines.
        boolean declared =
                file.declared() || (module != null && module.isAutomatic() && provider.origin() == file.origin());
        // ServiceLoader passes over a class of a named module; a missing supertype has its own finding.
        if (provider.isJdk() || (module != null && !declared) || !provider.isComplete()) {
            return null;
        }
        Member factory = file.declared() ? provider.providerMethod() : null;
        if (factory != null) {
            return provider.info().isPublic() ? problemOf(factory, service) : "is not public";
        }
        if (!provider.isSubtypeOf(service)) {
            return service.isInterface() ? "does not implement it" : "does not extend it";
        }
        if (!provider.info().isConcrete()) {
            return provider.isInterface() ? "is an interface" : "is abstract";
        }
        if (!provider.info().isPublic()) {
            return "is not public";
        }
        Member constructor = provider.declaredMethod(MemberKey.NO_ARGUMENT_CONSTRUCTOR);
        return constructor != null && constructor.isPublic() ? null : "has no public constructor without parameters";
    }

    private @Nullable String problemOf(Member factory, LinkedClass service) {
        String result = factory.key().descriptor().result();
        LinkedClass made =
                result.startsWith("L") ? program.find(factory.owner(), result.substring(1, result.length() - 1)) : null;
        boolean fits = made == null ? result.startsWith("L") : !made.isComplete() || made.isSubtypeOf(service);
        return fits ? null : "has a provider method that returns " + Names.typeOf(result);
    }
}
