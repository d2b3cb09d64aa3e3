/** Finds the file and line of a repository that each finding belongs on. */
@NullMarked
package dev.ifaceaudit.sources;

import org.jspecify.annotations.NullMarked;
