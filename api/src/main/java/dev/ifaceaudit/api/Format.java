package dev.ifaceaudit.api;

/** The forms that a report can take. */
public enum Format {
    /** For a person: grouped by cause, with notes only counted. */
    TEXT,
    /** Every finding and change. It serves as a baseline. */
    JSON,
    /** SARIF 2.1.0, as for GitHub code scanning. */
    SARIF,
    /** Annotations for GitHub Actions. */
    GITHUB,
    /** GitLab Code Quality. */
    GITLAB,
    /** For a job summary or a comment. */
    MARKDOWN,
    /** One self-contained page. */
    HTML,
    /** A baseline for a person to review: one line for each error and warning. */
    BASELINE
}
