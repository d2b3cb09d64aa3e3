/**
 * The Java agent. It lies on the boot class path and starts with every JVM of a build, so it uses no lambda and nothing
 * else of this project. A method's "key" is its name followed by its descriptor. Internal.
 */
@NullMarked
package dev.ifaceaudit.agent;

import org.jspecify.annotations.NullMarked;
