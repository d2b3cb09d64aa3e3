package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.generics.MemberView;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The members of a type under test, in their order and by name. */
public final class MembersByName {
    private final List<MemberView> all;
    private final Map<String, List<MemberView>> byName;

    public MembersByName(List<MemberView> all) {
        this.all = all;
        byName = all.stream().collect(Collectors.groupingBy(MemberView::name));
    }

    List<MemberView> all() {
        return all;
    }

    List<MemberView> named(String name) {
        return byName.getOrDefault(name, List.of());
    }
}
