/** A Gradle build as the pipeline sees it: its graphs, the lines that decide them, and edits of those. Internal. */
@NullMarked
package dev.ifaceaudit.worker.gradle;

import org.jspecify.annotations.NullMarked;
