package dev.ifaceaudit.resolver;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.building.Source;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.InvalidRepositoryException;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.jspecify.annotations.Nullable;

/** POMs whose text is in memory. Maven's model builder reads these in place of the files, so a candidate writes nothing. */
record EditedPoms(Map<Path, PomText> texts) {
    static final EditedPoms NONE = new EditedPoms(Map.of());

    EditedPoms with(Path file, PomText text) {
        Map<Path, PomText> more = new TreeMap<>(texts);
        more.put(file, text);
        return new EditedPoms(more);
    }

    FileModelSource sourceOf(File file) {
        return new FileModelSource(file) {
            @Override
            public InputStream getInputStream() throws IOException {
                PomText text = texts.get(getFile().toPath().normalize());
                return text == null ? super.getInputStream() : text.open();
            }

            @Override
            public @Nullable ModelSource2 getRelatedSource(String path) {
                return super.getRelatedSource(path) instanceof FileModelSource parent
                        ? sourceOf(parent.getFile())
                        : null;
            }
        };
    }

    /** A module may also be found by its coordinates, as a BOM or as a parent. */
    ModelResolver over(ModelResolver maven) {
        return new Resolver(maven, this);
    }

    /** The interface names a type that Maven has deprecated. */
    @SuppressWarnings("deprecation")
    private record Resolver(ModelResolver maven, EditedPoms poms) implements ModelResolver {
        @Override
        public ModelSource2 resolveModel(String group, String artifact, String version)
                throws UnresolvableModelException {
            return edited(maven.resolveModel(group, artifact, version));
        }

        @Override
        public ModelSource2 resolveModel(Parent parent) throws UnresolvableModelException {
            return edited(maven.resolveModel(parent));
        }

        @Override
        public ModelSource2 resolveModel(Dependency dependency) throws UnresolvableModelException {
            return edited(maven.resolveModel(dependency));
        }

        @Override
        public void addRepository(Repository repository) throws InvalidRepositoryException {
            maven.addRepository(repository);
        }

        @Override
        public void addRepository(Repository repository, boolean replace) throws InvalidRepositoryException {
            maven.addRepository(repository, replace);
        }

        @Override
        public ModelResolver newCopy() {
            return new Resolver(maven.newCopy(), poms);
        }

        private ModelSource2 edited(Source source) {
            File file = new File(source.getLocation());
            return poms.texts.containsKey(file.toPath().normalize()) ? poms.sourceOf(file) : (ModelSource2) source;
        }
    }
}
