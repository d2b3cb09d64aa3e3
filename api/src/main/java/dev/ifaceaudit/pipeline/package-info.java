/** The one way from a request to its reports, behind the command, the library and any other front end. Internal. */
@NullMarked
package dev.ifaceaudit.pipeline;

import org.jspecify.annotations.NullMarked;
