package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.CallIndex;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import org.jspecify.annotations.Nullable;

/** The signs that no call gets to a method, whatever the program reaches. */
final class UnusedMethods {
    private final Linker linker;
    private final Program program;
    private @Nullable CallIndex instanceCalls;

    UnusedMethods(Linker linker) {
        this.linker = linker;
        this.program = linker.program();
    }

    /** Whether no code of the class path, reached or not, calls a method of this name and descriptor. */
    boolean isNeverCalled(MemberKey method) {
        if (instanceCalls == null) {
            instanceCalls = CallIndex.ofInstanceMethods(program);
        }
        return instanceCalls.callsOf(method).isEmpty();
    }

    /** Whether the fault is in a method that no concrete class inherits, and no subclass calls through super. */
    boolean isInOverriddenMethod(Fault fault) {
        return fault.site() instanceof Site.Code code
                && code.method().method().isVirtual()
                && program.classes().stream()
                        .noneMatch(type -> type.isSubtypeOf(code.type()) && runs(type, code.method()));
    }

    private boolean runs(LinkedClass type, Member method) {
        boolean inherits = type.info().isConcrete()
                && Selector.select(type, method) instanceof Selection.Concrete selected
                && selected.method().equals(method);
        return inherits
                || type.info().methods().allCode().references().stream()
                        .anyMatch(call -> call.use() == Use.INVOKE_SPECIAL
                                && linker.resolver().mayLandOn(type, call, method));
    }

    /** javac does not see such a method, so it cannot warn, and the class's author never calls it either. */
    static boolean isDefaultHiddenByJdk(Fault fault, LinkedClass type) {
        return fault.rule() == Rule.INACCESSIBLE_IMPLEMENTATION
                && fault.site() instanceof Site.Call call
                && !call.declaration().isAbstract()
                && Selector.select(type, call.declaration()) instanceof Selection.Concrete selected
                && selected.method().owner().isJdk()
                && selected.method().isPackagePrivate();
    }
}
