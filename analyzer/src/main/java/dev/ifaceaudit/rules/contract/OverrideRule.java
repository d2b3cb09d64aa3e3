package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.linker.Member;
import org.jspecify.annotations.Nullable;

/** A rule that holds an override to one declaration at a time. */
interface OverrideRule {
    @Nullable
    Breach check(Member override, Member declaration);
}
