/** Real applications as test input: the cases of {@code testdata/cases}, and Maven to fetch and package them. */
@NullMarked
package dev.ifaceaudit.testdata.field;

import org.jspecify.annotations.NullMarked;
