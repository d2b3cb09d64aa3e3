package dev.ifaceaudit.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks that contracts name only contracts that exist, and that none is a part of itself. */
final class ContractGraph {
    private static final int MAX_DEPTH = 100;

    private final Map<String, Contract> contracts = new LinkedHashMap<>();
    private final Map<String, Integer> heights = new HashMap<>();
    private final List<String> path = new ArrayList<>();

    private ContractGraph() {}

    static void check(List<Contract> contracts) {
        ContractGraph graph = new ContractGraph();
        contracts.forEach(contract -> graph.contracts.put(contract.name().text(), contract));
        contracts.forEach(contract -> graph.heightOf(contract.name()));
    }

    private int heightOf(Setting mention) {
        String name = mention.text();
        Contract contract = contracts.get(name);
        if (contract == null) {
            throw mention.unknown("contract", contracts.keySet());
        } else if (path.contains(name)) {
            String cycle = String.join(" -> ", path.subList(path.indexOf(name), path.size()));
            throw mention.mistake("contracts form a cycle: " + cycle + " -> " + name);
        } else if (path.size() + heights.getOrDefault(name, 0) > MAX_DEPTH) {
            throw mention.mistake("contracts nest deeper than the limit of " + MAX_DEPTH);
        }
        Integer known = heights.get(name);
        if (known != null) {
            return known;
        }
        path.add(name);
        int height = 0;
        for (Setting part : contract.parts().all()) {
            height = Math.max(height, heightOf(part) + 1);
        }
        path.remove(name);
        heights.put(name, height);
        return height;
    }
}
