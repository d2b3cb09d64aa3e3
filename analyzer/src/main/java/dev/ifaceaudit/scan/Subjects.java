package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.rules.DebugInfo;
import dev.ifaceaudit.rules.Locations;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The subject of a fault's finding. An instance adds source files and lines, and is for one thread. */
final class Subjects {
    private final DebugInfo debug = new DebugInfo();

    static Location of(Site site) {
        if (site instanceof Site.Provider provider) {
            return Location.ofClass(
                    provider.line().provider(), provider.file().origin().artifact());
        } else if (site instanceof Site.ClassFile file && file.type() == null) {
            return Location.ofClass(
                    Names.binary(file.definition().name()),
                    file.definition().origin().artifact());
        }
        Member method = methodAt(site);
        return method == null ? Locations.of(Objects.requireNonNull(site.type())) : Locations.of(method);
    }

    Location withLine(Site site) {
        if (site instanceof Site.Code code) {
            return inCode(code.method(), code.reference());
        } else if (site instanceof Site.Verification verification) {
            return inCode(verification.method(), verification.reference());
        } else if (site instanceof Site.OfLambda lambda) {
            int line =
                    debug.bodyOf(lambda.holder()).lambdas().get(lambda.index()).line();
            return debug.locate(of(site), lambda.type(), line);
        } else if (site instanceof Site.Provider provider) {
            return provider.file().declared()
                    ? of(site)
                    : of(site).inSource(provider.file().path(), provider.line().number());
        }
        Member overrider = methodAt(site);
        LinkedClass type = site.type();
        return overrider != null ? debug.declarationOf(overrider) : type == null ? of(site) : debug.declarationOf(type);
    }

    private static @Nullable Member methodAt(Site site) {
        if (site instanceof Site.Code code) {
            return code.method();
        } else if (site instanceof Site.Verification verification) {
            return verification.method();
        } else if (site instanceof Site.Signature signature) {
            return signature.member();
        }
        return site instanceof Site.Load load ? load.overrider() : null;
    }

    private Location inCode(Member method, Reference reference) {
        Body body = debug.bodyOf(method);
        int line = body.lineOf(reference);
        return debug.locate(Locations.of(method), method.owner(), line == 0 ? body.firstLine() : line);
    }
}
