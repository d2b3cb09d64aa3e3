package dev.ifaceaudit.linker;

import java.util.List;

/** The questions that rules ask about one program. */
public record Linker(Program program, Resolver resolver, Access access, Loading loading, Obligations obligations) {

    /** The packages are those of {@link Access#Access}. */
    public static Linker of(Program program, List<String> openedPackages) {
        Access access = new Access(program, openedPackages);
        return new Linker(program, new Resolver(program), access, new Loading(program, access), new Obligations());
    }
}
