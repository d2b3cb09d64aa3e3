/** Turns Maven coordinates into files, with Maven's own resolver. Nothing else in the tool uses the network. */
@NullMarked
package dev.ifaceaudit.cli.maven;

import org.jspecify.annotations.NullMarked;
