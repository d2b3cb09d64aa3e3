package dev.ifaceaudit.wording;

/** What a front end calls each setting. */
@FunctionalInterface
public interface Terms {
    /** The library uses these too, so that its reports equal the command's. */
    Terms COMMAND_LINE = Option::flag;

    String nameOf(Option option);
}
