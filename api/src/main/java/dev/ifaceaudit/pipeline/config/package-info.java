/** Finds and reads the configuration file. Internal. */
@NullMarked
package dev.ifaceaudit.pipeline.config;

import org.jspecify.annotations.NullMarked;
