/** Text as people write it: files, name patterns and mistyped words. Internal. */
@NullMarked
package dev.ifaceaudit.text;

import org.jspecify.annotations.NullMarked;
