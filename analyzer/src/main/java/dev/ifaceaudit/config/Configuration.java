package dev.ifaceaudit.config;

import dev.ifaceaudit.findings.Rule;
import java.util.List;
import java.util.Map;

/**
 * The content of {@code iface-audit.yml}.
 *
 * @param own patterns that narrow own code, unless the request has its own
 * @param shared whether it also serves modules that this run does not see, so that it may speak of code that is not here
 */
public record Configuration(
        List<Setting> own,
        RuleLevels rules,
        List<Ignore> ignores,
        List<Contract> contracts,
        List<Boundary> boundaries,
        ApiBounds api,
        AgentSettings agent,
        boolean shared) {
    public static final Configuration NONE = new Configuration(
            List.of(),
            new RuleLevels(Map.of()),
            List.of(),
            List.of(),
            List.of(),
            ApiBounds.NONE,
            AgentSettings.NONE,
            false);

    public Configuration {
        own = List.copyOf(own);
        ignores = List.copyOf(ignores);
        contracts = List.copyOf(contracts);
        boundaries = List.copyOf(boundaries);
        ContractGraph.check(contracts);
    }

    public Configuration withoutIgnores() {
        return new Configuration(own, rules, List.of(), contracts, boundaries, api, agent, shared);
    }

    /** Without its contracts and boundaries. */
    public Configuration withoutDeclarations() {
        return declaring(List.of(), List.of());
    }

    public Configuration declaring(List<Contract> otherContracts, List<Boundary> otherBoundaries) {
        return new Configuration(own, rules, ignores, otherContracts, otherBoundaries, api, agent, shared);
    }

    public Configuration excluding(ApiBounds more) {
        return new Configuration(own, rules, ignores, contracts, boundaries, api.and(more), agent, shared);
    }

    /** As one module of several reads it. What is unused here may be used there, and a module may have no API. */
    public Configuration asShared() {
        RuleLevels quieter = rules.without(Rule.UNUSED_IGNORE)
                .without(Rule.UNUSED_CONTRACT)
                .without(Rule.UNUSED_EXCLUSION)
                .byDefault(Rule.EMPTY_API, Level.WARNING);
        return new Configuration(own, quieter, ignores, contracts, boundaries, api, agent, true);
    }
}
