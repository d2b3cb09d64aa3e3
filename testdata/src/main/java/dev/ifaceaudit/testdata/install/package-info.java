/** What the build and the installer run, so that the tool starts quickly. */
@NullMarked
package dev.ifaceaudit.testdata.install;

import org.jspecify.annotations.NullMarked;
