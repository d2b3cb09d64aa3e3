/** What the installer runs besides the example. */
@NullMarked
package dev.ifaceaudit.testdata.install;

import org.jspecify.annotations.NullMarked;
