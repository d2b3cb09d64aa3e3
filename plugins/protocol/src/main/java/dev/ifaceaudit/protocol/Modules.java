package dev.ifaceaudit.protocol;

import java.io.Serializable;

/** The code to audit with its dependencies, in the form that a build tool has for them. */
public interface Modules extends Serializable {}
