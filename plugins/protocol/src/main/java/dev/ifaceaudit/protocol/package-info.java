/** What a build plugin and the worker, a JVM of its own that runs the pipeline, say to each other. */
@NullMarked
package dev.ifaceaudit.protocol;

import org.jspecify.annotations.NullMarked;
