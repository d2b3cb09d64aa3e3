package dev.ifaceaudit.rules;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.MemberKey;

/** The locations that findings give for classes and members. */
public final class Locations {
    private Locations() {}

    public static Location of(LinkedClass type) {
        return Location.ofClass(type.toString(), type.origin().artifact());
    }

    public static Location of(Member member) {
        return of(member.owner(), member.key());
    }

    public static Location of(LinkedClass owner, MemberKey key) {
        return Location.ofMember(
                owner.toString(),
                key.name(),
                key.descriptor().text(),
                owner.origin().artifact());
    }
}
