package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.bytecode.flow.ServiceLoads;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.modules.NamedModule;
import dev.ifaceaudit.reach.Users;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.wording.Phrase;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code ServiceLoader} serves an explicit module only the services that it says it {@code uses}. */
final class UsesRule {
    private final Linker linker;
    private final Program program;

    UsesRule(Linker linker) {
        this.linker = linker;
        this.program = linker.program();
    }

    void check(List<Fault> faults) {
        if (!program.modules().hasModules()) {
            return;
        }
        Set<Origin> addingUses = Users.of(program, UsesRule::addsUses).stream()
                .map(method -> method.owner().origin())
                .collect(Collectors.toSet());
        for (Member method : Users.of(program, ServiceLoads::isCall)) {
            NamedModule module = program.moduleOf(method.owner());
            if (module != null
                    && !module.isAutomatic()
                    && !addingUses.contains(method.owner().origin())) {
                check(method, module, faults);
            }
        }
    }

    private void check(Member method, NamedModule module, List<Fault> faults) {
        Set<String> loaded = method.owner().readAgain().servicesLoadedBy(method.key());
        for (Reference literal : method.method().body().references()) {
            LinkedClass service = literal.use() == Use.CLASS_LITERAL && loaded.contains(literal.owner())
                    ? program.find(method.owner(), literal.owner())
                    : null;
            if (service != null
                    && linker.access().canAccess(method.owner(), service)
                    && !module.descriptor().uses().contains(service.toString())) {
                String line = "`uses " + service.toString().replace('$', '.') + ";`";
                faults.add(new Fault(
                        Rule.UNDECLARED_SERVICE_USE,
                        JvmError.SERVICE_CONFIGURATION,
                        new Site.Code(method, literal, 0),
                        Locations.of(service),
                        method.asPlace() + " looks up " + service + ", which " + module + " does not say it uses",
                        null,
                        null,
                        Phrase.of(
                                module.isInput()
                                        ? "Add " + line + " to the module-info.java of " + module.name() + "."
                                        : "Replace " + module.origin() + " with a version that says " + line + ".")));
            }
        }
    }

    private static boolean addsUses(Reference reference) {
        return reference.use().isCall()
                && reference.owner().equals("java/lang/Module")
                && reference.member().name().equals("addUses");
    }
}
