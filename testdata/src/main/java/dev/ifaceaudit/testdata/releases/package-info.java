/** Pairs of releases with clients, and javac and the JVM as their judge. */
@NullMarked
package dev.ifaceaudit.testdata.releases;

import org.jspecify.annotations.NullMarked;
