package dev.ifaceaudit.pipeline.config;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/** Jackson's YAML parser, which by itself tells the anchor of a list or mapping but not that of a single value. */
final class AnchorParser extends YAMLParser {
    private AnchorParser(IOContext context, int features, int yamlFeatures, Reader reader) {
        super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
    }

    /** Makes such parsers for a {@link Reader}. */
    static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }

    /** The anchor that the current value defines, or that an alias refers to. */
    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
    }
}
