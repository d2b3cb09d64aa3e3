/**
 * The Java agent. It lies on the boot class path and starts with every JVM of a build, so it uses no lambda and nothing
 * else of this project. Internal.
 */
@NullMarked
package dev.ifaceaudit.agent;

import org.jspecify.annotations.NullMarked;
