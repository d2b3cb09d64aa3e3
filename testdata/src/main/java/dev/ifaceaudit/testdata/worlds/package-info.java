/**
 * Seeded generators of small sets of classes that separate compilation could leave behind. They decide what to try,
 * never what should happen: every verdict is the JVM's. Names here are internal names, with slashes.
 */
@NullMarked
package dev.ifaceaudit.testdata.worlds;

import org.jspecify.annotations.NullMarked;
