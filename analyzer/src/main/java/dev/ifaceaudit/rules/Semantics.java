package dev.ifaceaudit.rules;

import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Program;

/** What the contract rules and the questions about one program share. Safe for several threads. */
public record Semantics(Linker linker, Generics generics, CodeInspector code, Stubs stubs) {

    public static Semantics of(Linker linker) {
        Generics generics = new Generics(linker.program());
        CodeInspector code = new CodeInspector();
        return new Semantics(linker, generics, code, new Stubs(linker.program(), code));
    }

    public Program program() {
        return linker.program();
    }
}
