/** The Gradle plugin. It hands what Gradle resolved to the worker, and audits nothing itself. */
@NullMarked
package dev.ifaceaudit.gradle;

import org.jspecify.annotations.NullMarked;
