/** The Maven plugin. It describes the build to the worker, which runs the pipeline. Internal. */
@NullMarked
package dev.ifaceaudit.maven;

import org.jspecify.annotations.NullMarked;
