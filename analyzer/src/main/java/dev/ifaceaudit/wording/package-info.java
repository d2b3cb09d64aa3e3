/** Sentences that name a setting of the run, which each front end calls by its own name. Internal. */
@NullMarked
package dev.ifaceaudit.wording;

import org.jspecify.annotations.NullMarked;
