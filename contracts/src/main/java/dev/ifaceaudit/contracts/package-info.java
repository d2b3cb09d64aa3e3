/** Contracts on values, which iface-audit's agent checks while tests run. */
package dev.ifaceaudit.contracts;
