package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import java.util.Map;

/** Compiles many packages at once, of which some may have errors. */
interface Compiler {

    /**
     * What came of the sources.
     *
     * @param classes those of the packages without errors
     * @param errors the first in each other package, by its name
     */
    record Output(Classes classes, Map<String, String> errors) {}

    Output compile(List<Source> sources, Classes against);

    default Map<String, String> errors(List<Source> sources, Classes against) {
        return compile(sources, against).errors();
    }
}
