/** The contracts and boundaries that a configuration declares, and the structural matching that they rest on. */
@NullMarked
package dev.ifaceaudit.rules.declared;

import org.jspecify.annotations.NullMarked;
