/** What every test builds on: classes compiled in memory, and a JVM that says what they do. */
@NullMarked
package dev.ifaceaudit.testdata.kit;

import org.jspecify.annotations.NullMarked;
