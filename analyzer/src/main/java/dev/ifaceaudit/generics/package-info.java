/** The language's view of linked classes: generic types, members, overriding, subtyping and inference. Internal. */
@NullMarked
package dev.ifaceaudit.generics;

import org.jspecify.annotations.NullMarked;
