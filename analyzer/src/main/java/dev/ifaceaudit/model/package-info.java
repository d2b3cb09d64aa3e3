/**
 * An immutable model of class files. Class names are internal names ({@code com/acme/Disk$Store}) throughout. Internal.
 */
@NullMarked
package dev.ifaceaudit.model;

import org.jspecify.annotations.NullMarked;
