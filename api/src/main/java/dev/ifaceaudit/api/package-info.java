/**
 * iface-audit as a library. Start with {@link dev.ifaceaudit.api.Audit}.
 *
 * <p>This package is the whole public API. Every other package under {@code dev.ifaceaudit} is internal, whatever its
 * modifiers say. Later releases may add types, methods and enum constants here, and will remove or change none. The
 * wording of messages is not part of that promise; the ids of rules and of kinds of change are.
 *
 * <p>Nothing here prints, exits, uses the network, or loads the classes that it audits. No argument may be null, and no
 * method returns null.
 */
@NullMarked
package dev.ifaceaudit.api;

import org.jspecify.annotations.NullMarked;
