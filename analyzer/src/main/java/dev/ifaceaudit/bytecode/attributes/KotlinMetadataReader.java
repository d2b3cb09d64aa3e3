package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues.Annotation;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts.Role;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmPackage;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.JvmMetadataVersion;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Decodes {@code kotlin.Metadata}. Kotlin's libraries are loaded with this class, so only once a Kotlin class is met. */
public final class KotlinMetadataReader {
    /** The library promises to read the release after its own. */
    private static final JvmMetadataVersion NEWEST = new JvmMetadataVersion(
            JvmMetadataVersion.LATEST_STABLE_SUPPORTED.getMajor(),
            JvmMetadataVersion.LATEST_STABLE_SUPPORTED.getMinor() + 1);

    private KotlinMetadataReader() {}

    /**
     * Reads a class file that is not damaged, though its metadata may be.
     *
     * @param nested gives the annotations of a nested class by its internal name, or null
     */
    public static KotlinFacts read(byte[] bytes, Function<String, @Nullable AnnotationValues> nested) {
        String newer = null;
        try {
            AnnotationValues annotations = AnnotationValues.read(bytes);
            Annotation written = metadataAmong(annotations);
            if (written == null) {
                return KotlinFacts.unknown("Kotlin's metadata was stripped");
            }
            int[] version = (int[]) Objects.requireNonNull(written.elements().get("mv"));
            if (new JvmMetadataVersion(version[0], version[1]).compareTo(NEWEST) > 0) {
                newer = "the metadata of Kotlin %d.%d is newer than %d.%d, the last that this release reads in full"
                        .formatted(version[0], version[1], NEWEST.getMajor(), NEWEST.getMinor());
            }
            KotlinClassMetadata metadata = decode(written);
            String name = new ClassReader(bytes).getClassName();
            return factsOf(
                    name,
                    metadata,
                    new KotlinTranslator(annotations, () -> nested.apply(name + "$DefaultImpls")),
                    newer);
        } catch (RuntimeException | StackOverflowError e) {
            // Neither library has one exception for damage, and a damaged table of types can refer to itself.
            return KotlinFacts.unknown(newer != null ? newer : "Kotlin's metadata is damaged");
        }
    }

    private static KotlinClassMetadata decode(Annotation written) {
        Map<String, Object> values = written.elements();
        return KotlinClassMetadata.readLenient(JvmMetadataUtil.Metadata(
                (Integer) values.get("k"),
                (int[]) values.get("mv"),
                written.items("d1", String.class).toArray(new String[0]),
                written.items("d2", String.class).toArray(new String[0]),
                (String) values.get("xs"),
                (String) values.get("pn"),
                (Integer) values.get("xi")));
    }

    private static @Nullable Annotation metadataAmong(AnnotationValues annotations) {
        return annotations.ofClass().stream()
                .filter(annotation -> annotation.type().equals("kotlin/Metadata"))
                .findFirst()
                .orElse(null);
    }

    private static KotlinFacts factsOf(
            String name, KotlinClassMetadata metadata, KotlinTranslator translator, @Nullable String flaw) {
        if (metadata instanceof KotlinClassMetadata.Class declared) {
            KmClass type = declared.getKmClass();
            String companion = type.getCompanionObject();
            return new KotlinFacts(
                    Role.CLASS,
                    translator.headerOf(type),
                    translator.declarationsOf(type),
                    type.getSupertypes().stream().map(translator::typeOf).toList(),
                    type.getSealedSubclasses().stream()
                            .map(subclass -> subclass.replace('.', '$'))
                            .toList(),
                    companion == null ? List.of() : List.of(name + "$" + companion),
                    KotlinTranslator.holdersIn(type),
                    flaw);
        } else if (metadata instanceof KotlinClassMetadata.FileFacade file) {
            return ofFile(Role.FACADE, file.getKmPackage(), translator, flaw);
        } else if (metadata instanceof KotlinClassMetadata.MultiFileClassPart part) {
            return ofFile(Role.PART, part.getKmPackage(), translator, flaw);
        } else if (metadata instanceof KotlinClassMetadata.MultiFileClassFacade facade) {
            return new KotlinFacts(
                    Role.FACADE, null, List.of(), List.of(), List.of(), facade.getPartClassNames(), Map.of(), flaw);
        } else if (metadata instanceof KotlinClassMetadata.SyntheticClass) {
            return new KotlinFacts(Role.HELPER, null, List.of(), List.of(), List.of(), List.of(), Map.of(), flaw);
        }
        return KotlinFacts.unknown(flaw != null ? flaw : "Kotlin's metadata is of an unknown kind");
    }

    private static KotlinFacts ofFile(Role role, KmPackage file, KotlinTranslator translator, @Nullable String flaw) {
        return new KotlinFacts(
                role,
                null,
                translator.declarationsOf(file),
                List.of(),
                List.of(),
                List.of(),
                KotlinTranslator.holdersIn(file),
                flaw);
    }
}
