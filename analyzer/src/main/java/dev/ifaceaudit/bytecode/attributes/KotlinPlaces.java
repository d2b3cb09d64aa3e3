package dev.ifaceaudit.bytecode.attributes;

import dev.ifaceaudit.model.MemberKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmTypeAlias;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMemberSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Where Kotlin's metadata says that the annotations of a class's declarations are.
 *
 * @param ofFiles whether the class only holds the top-level declarations of files
 * @param delegates the classes that declare some of its static members: a companion, or the parts of a facade
 * @param holders for the accessors and the field of each property, the method that holds its annotations, if any does
 * @param fields the fields of its properties, which for a companion lie in the class around it
 * @param aliases the names of its public type aliases
 */
public record KotlinPlaces(
        boolean ofFiles,
        List<String> delegates,
        Map<MemberKey, MemberKey> holders,
        List<MemberKey> fields,
        List<String> aliases) {

    public static final KotlinPlaces NONE = new KotlinPlaces(false, List.of(), Map.of(), List.of(), List.of());

    /** Kotlin's libraries are loaded with this class, and not with the record. */
    public static final class Reader {
        private Reader() {}

        /** Damaged metadata tells nothing. */
        public static KotlinPlaces read(byte[] bytes, String className) {
            KotlinClassMetadata metadata = KotlinMetadataReader.decode(bytes);
            if (metadata instanceof KotlinClassMetadata.Class declared) {
                String companion = declared.getKmClass().getCompanionObject();
                return of(
                        declared.getKmClass(),
                        false,
                        companion == null ? List.of() : List.of(className + "$" + companion));
            } else if (metadata instanceof KotlinClassMetadata.FileFacade file) {
                return of(file.getKmPackage(), true, List.of());
            } else if (metadata instanceof KotlinClassMetadata.MultiFileClassPart part) {
                return of(part.getKmPackage(), true, List.of());
            } else if (metadata instanceof KotlinClassMetadata.MultiFileClassFacade facade) {
                return new KotlinPlaces(true, facade.getPartClassNames(), Map.of(), List.of(), List.of());
            }
            return NONE;
        }

        private static KotlinPlaces of(KmDeclarationContainer container, boolean ofFiles, List<String> delegates) {
            Map<MemberKey, MemberKey> holders = new HashMap<>();
            List<MemberKey> fields = new ArrayList<>();
            for (KmProperty property : container.getProperties()) {
                MemberKey holder = keyOf(JvmExtensionsKt.getSyntheticMethodForAnnotations(property));
                MemberKey field = keyOf(JvmExtensionsKt.getFieldSignature(property));
                MemberKey getter = keyOf(JvmExtensionsKt.getGetterSignature(property));
                for (MemberKey part :
                        Arrays.asList(field, getter, keyOf(JvmExtensionsKt.getSetterSignature(property)))) {
                    if (part != null && holder != null) {
                        holders.put(part, holder);
                    }
                }
                if (field != null) {
                    fields.add(field);
                }
            }
            List<String> aliases = container.getTypeAliases().stream()
                    .filter(alias -> kotlin.metadata.Attributes.getVisibility(alias) == Visibility.PUBLIC)
                    .map(KmTypeAlias::getName)
                    .toList();
            return new KotlinPlaces(ofFiles, delegates, holders, fields, aliases);
        }

        private static @Nullable MemberKey keyOf(@Nullable JvmMemberSignature signature) {
            return signature == null ? null : MemberKey.of(signature.getName(), signature.getDescriptor());
        }
    }
}
