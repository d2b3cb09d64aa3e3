package dev.ifaceaudit.contracts;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What every implementation of an instance method has achieved when it returns. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Ensures {
    /** Java expressions over {@code self}, the parameters, {@code result} and {@code old(...)}, all of which must be true. */
    String[] value();
}
