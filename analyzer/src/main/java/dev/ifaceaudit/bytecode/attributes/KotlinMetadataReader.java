package dev.ifaceaudit.bytecode.attributes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmPropertyAccessorAttributes;
import kotlin.metadata.Modality;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMemberSignature;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Decodes {@code kotlin.Metadata}. Kotlin's libraries are loaded with this class, so only once a Kotlin class is met. */
public final class KotlinMetadataReader extends AnnotationVisitor {
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, List<String>> arrays = new HashMap<>();
    private final Map<String, Boolean> members = new HashMap<>();

    private KotlinMetadataReader() {
        super(Opcodes.ASM9);
    }

    public static @Nullable KotlinFacts read(byte[] bytes) {
        KotlinClassMetadata metadata = decode(bytes);
        try {
            return metadata == null
                    ? null
                    : new KotlinMetadataReader().facts(metadata, new ClassReader(bytes).getClassName());
        } catch (RuntimeException e) {
            return null;
        }
    }

    /** Null if the metadata is damaged. */
    static @Nullable KotlinClassMetadata decode(byte[] bytes) {
        KotlinMetadataReader metadata = new KotlinMetadataReader();
        ClassReader reader = new ClassReader(bytes);
        try {
            reader.accept(
                    new ClassVisitor(Opcodes.ASM9) {
                        @Override
                        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                            return descriptor.equals("Lkotlin/Metadata;") ? metadata : null;
                        }
                    },
                    ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            return metadata.decoded();
        } catch (RuntimeException e) {
            // Neither library has one exception for damage.
            return null;
        }
    }

    @Override
    public void visit(String name, Object value) {
        values.put(name, value);
    }

    @Override
    public AnnotationVisitor visitArray(String name) {
        List<String> strings = new ArrayList<>();
        arrays.put(name, strings);
        return new AnnotationVisitor(Opcodes.ASM9) {
            @Override
            public void visit(@Nullable String unnamed, Object value) {
                strings.add(value.toString());
            }
        };
    }

    private KotlinClassMetadata decoded() {
        return KotlinClassMetadata.readLenient(JvmMetadataUtil.Metadata(
                (Integer) values.get("k"),
                (int[]) values.get("mv"),
                arrays.getOrDefault("d1", List.of()).toArray(new String[0]),
                arrays.getOrDefault("d2", List.of()).toArray(new String[0]),
                (String) values.get("xs"),
                (String) values.get("pn"),
                (Integer) values.get("xi")));
    }

    private KotlinFacts facts(KotlinClassMetadata metadata, String className) {
        if (metadata instanceof KotlinClassMetadata.Class declared) {
            return ofClass(className, declared.getKmClass());
        } else if (metadata instanceof KotlinClassMetadata.FileFacade file) {
            addMembers(file.getKmPackage());
            return new KotlinFacts(false, false, true, members, List.of());
        } else if (metadata instanceof KotlinClassMetadata.MultiFileClassPart part) {
            addMembers(part.getKmPackage());
            return new KotlinFacts(true, false, true, members, List.of());
        } else if (metadata instanceof KotlinClassMetadata.MultiFileClassFacade facade) {
            return new KotlinFacts(false, false, true, Map.of(), facade.getPartClassNames());
        }
        return KotlinFacts.NONE;
    }

    private KotlinFacts ofClass(String className, KmClass type) {
        addMembers(type);
        for (KmConstructor constructor : type.getConstructors()) {
            add(JvmExtensionsKt.getSignature(constructor), Attributes.getVisibility(constructor));
        }
        String companion = type.getCompanionObject();
        return new KotlinFacts(
                isHidden(Attributes.getVisibility(type)),
                Attributes.getModality(type) == Modality.SEALED,
                false,
                members,
                companion == null ? List.of() : List.of(className + "$" + companion));
    }

    private void addMembers(KmDeclarationContainer container) {
        for (KmFunction function : container.getFunctions()) {
            add(JvmExtensionsKt.getSignature(function), Attributes.getVisibility(function));
        }
        for (KmProperty property : container.getProperties()) {
            add(JvmExtensionsKt.getFieldSignature(property), Attributes.getVisibility(property));
            add(JvmExtensionsKt.getGetterSignature(property), Attributes.getVisibility(property));
            KmPropertyAccessorAttributes setter = property.getSetter();
            if (setter != null) {
                add(JvmExtensionsKt.getSetterSignature(property), Attributes.getVisibility(setter));
            }
        }
    }

    private void add(@Nullable JvmMemberSignature signature, kotlin.metadata.Visibility visibility) {
        if (signature != null) {
            members.put(signature.getName() + signature.getDescriptor(), isHidden(visibility));
        }
    }

    private static boolean isHidden(kotlin.metadata.Visibility visibility) {
        return visibility != kotlin.metadata.Visibility.PUBLIC && visibility != kotlin.metadata.Visibility.PROTECTED;
    }
}
