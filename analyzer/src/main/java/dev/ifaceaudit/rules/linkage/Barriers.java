package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.input.JdkPackage;
import dev.ifaceaudit.linker.Access.Barrier;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.modules.ModuleGraph;
import dev.ifaceaudit.modules.NamedModule;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words why modules keep a public class from another, and what would let it through. */
record Barriers(Program program, LinkedClass from, LinkedClass type) {
    private static final String OR_FLAG = ", or give both java and this scan ";

    String describe(Barrier barrier) {
        NamedModule reader = program.moduleOf(from);
        NamedModule owner = program.moduleOf(type);
        if (barrier == Barrier.NOT_READ) {
            return (owner == null ? " on the class path" : " in " + owner) + ", which " + reader + " does not read";
        }
        return ", which " + (type.isJdk() ? "the JDK" : owner) + " does not export"
                + (reader == null ? "" : " to " + reader.name());
    }

    Phrase adviceOn(Barrier barrier) {
        NamedModule reader = program.moduleOf(from);
        NamedModule owner = program.moduleOf(type);
        if (barrier == Barrier.NOT_READ) {
            return adviceOnUnread(Objects.requireNonNull(reader), owner);
        }
        String name = Names.binary(type.packageName());
        JdkPackage ofJdk = program.jdk().findPackage(type.packageName());
        String module = owner == null ? Objects.requireNonNull(ofJdk).module() : owner.name();
        String remedy = type.isJdk()
                ? "Move to a version that keeps to the JDK's public API"
                : type.isOwn()
                        ? "Add `exports " + name + ";` to the module-info.java of " + module
                        : "Keep to the packages that " + module + " exports";
        return Phrase.of(remedy + OR_FLAG, Option.ADD_EXPORTS, " " + module + "/" + name + "=" + nameOf(reader) + ".");
    }

    private Phrase adviceOnUnread(NamedModule reader, @Nullable NamedModule owner) {
        String remedy = owner == null
                ? "Move " + type.origin() + " to the module path and require it"
                : reader.isInput()
                        ? addRequires(reader, owner.name())
                        : "Replace " + reader.origin() + " with a version that requires " + owner.name();
        return Phrase.of(remedy + OR_FLAG, Option.ADD_READS, " " + reader.name() + "=" + nameOf(owner) + ".");
    }

    static Phrase adviceOnUnresolved(@Nullable NamedModule reader, String module) {
        boolean requires = reader != null
                && reader.descriptor().requires().stream()
                        .anyMatch(line -> line.name().equals(module));
        if (reader != null && reader.isInput() && !reader.isAutomatic() && !requires) {
            return Phrase.of(addRequires(reader, module) + ".");
        }
        String lead = requires ? "`requires static` resolves no module: give" : "Give";
        return Phrase.of(lead + " both java and this scan ", Option.ADD_MODULES, " " + module + ".");
    }

    private static String addRequires(NamedModule reader, String module) {
        return "Add `requires " + module + ";` to the module-info.java of " + reader.name();
    }

    private static String nameOf(@Nullable NamedModule module) {
        return module == null ? ModuleGraph.UNNAMED : module.name();
    }
}
