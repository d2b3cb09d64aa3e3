/** What a build tells of its dependencies: which line decides a version, and what it excludes. Internal. */
@NullMarked
package dev.ifaceaudit.build;

import org.jspecify.annotations.NullMarked;
