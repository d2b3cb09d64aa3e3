package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.Objects;

/** The subject of a fault's finding, with its source file and line. For one thread. */
final class Subjects {
    private final DebugInfo debug = new DebugInfo();

    Location of(Site site) {
        if (site instanceof Site.Code code) {
            return inCode(code.method(), code.reference());
        } else if (site instanceof Site.Verification verification) {
            return inCode(verification.method(), verification.reference());
        } else if (site instanceof Site.OfLambda lambda) {
            int line =
                    debug.bodyOf(lambda.holder()).lambdas().get(lambda.index()).line();
            return debug.locate(Locations.of(lambda.type()), lambda.type(), line);
        } else if (site instanceof Site.Provider provider) {
            ServiceFile file = provider.file();
            return Location.ofClass(provider.line().provider(), file.origin().name())
                    .inSource(
                            ServiceFile.FOLDER + file.service(), provider.line().number());
        } else if (site instanceof Site.ClassFile file && file.type() == null) {
            return Location.ofClass(
                    Names.binary(file.definition().name()),
                    file.definition().origin().name());
        }
        Member overrider = site instanceof Site.Load load ? load.overrider() : null;
        return overrider != null
                ? debug.declarationOf(overrider)
                : debug.declarationOf(Objects.requireNonNull(site.type()));
    }

    private Location inCode(Member method, Reference reference) {
        Body body = debug.bodyOf(method);
        int line = body.lineOf(reference);
        return debug.locate(Locations.of(method), method.owner(), line == 0 ? body.firstLine() : line);
    }
}
