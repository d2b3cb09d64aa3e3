/** The front end of the build plugins: it takes their jobs and runs the pipeline. Internal. */
@NullMarked
package dev.ifaceaudit.worker;

import org.jspecify.annotations.NullMarked;
