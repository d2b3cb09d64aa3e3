package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.findings.Location;

/**
 * One failed line.
 *
 * @param clause what tells the line from the contract's others
 * @param demand words that can follow the name of the contract
 */
record FailedLine(String clause, Location target, String demand, Mismatch mismatch) {}
