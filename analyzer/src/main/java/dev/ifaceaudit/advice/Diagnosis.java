package dev.ifaceaudit.advice;

import dev.ifaceaudit.findings.Cause;
import dev.ifaceaudit.wording.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to do about a fault, and the dependency to blame if there is one. */
public record Diagnosis(List<Phrase> advice, @Nullable Cause cause) {}
