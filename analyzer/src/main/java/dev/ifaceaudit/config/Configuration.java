package dev.ifaceaudit.config;

import java.util.List;
import java.util.Map;

/**
 * The content of {@code iface-audit.yml}.
 *
 * @param own patterns that narrow own code, unless the request has its own
 */
public record Configuration(
        List<Setting> own,
        RuleLevels rules,
        List<Ignore> ignores,
        List<Contract> contracts,
        List<Boundary> boundaries,
        ApiBounds api,
        AgentSettings agent) {
    public static final Configuration NONE =
            new Configuration(List.of(), new RuleLevels(Map.of()), List.of(), List.of(), List.of(), ApiBounds.NONE);

    public Configuration(
            List<Setting> own,
            RuleLevels rules,
            List<Ignore> ignores,
            List<Contract> contracts,
            List<Boundary> boundaries,
            ApiBounds api) {
        this(own, rules, ignores, contracts, boundaries, api, AgentSettings.NONE);
    }

    public Configuration {
        own = List.copyOf(own);
        ignores = List.copyOf(ignores);
        contracts = List.copyOf(contracts);
        boundaries = List.copyOf(boundaries);
        ContractGraph.check(contracts);
    }

    public Configuration withoutIgnores() {
        return new Configuration(own, rules, List.of(), contracts, boundaries, api, agent);
    }

    /** Without its contracts and boundaries. */
    public Configuration withoutDeclarations() {
        return new Configuration(own, rules, ignores, List.of(), List.of(), api, agent);
    }
}
