/** The language's view of linked classes: generic types, substitution, subtyping and overriding. Internal. */
@NullMarked
package dev.ifaceaudit.generics;

import org.jspecify.annotations.NullMarked;
