/** Loading, resolution, selection and access as chapter 5 of the JVMS defines them, on the model alone. Internal. */
@NullMarked
package dev.ifaceaudit.linker;

import org.jspecify.annotations.NullMarked;
