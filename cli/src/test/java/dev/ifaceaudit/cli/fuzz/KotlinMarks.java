package dev.ifaceaudit.cli.fuzz;

import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmType;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMetadataVersion;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Makes a Java class pass for Kotlin's, with metadata from Kotlin's own writer. */
final class KotlinMarks {
    private KotlinMarks() {}

    static byte[] addTo(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        kotlin.Metadata metadata = metadata(reader.getClassName());
        ClassWriter writer = new ClassWriter(0);
        reader.accept(writer, 0);
        AnnotationVisitor annotation = writer.visitAnnotation("Lkotlin/Metadata;", true);
        annotation.visit("k", metadata.k());
        annotation.visit("mv", metadata.mv());
        addStrings(annotation.visitArray("d1"), metadata.d1());
        addStrings(annotation.visitArray("d2"), metadata.d2());
        annotation.visitEnd();
        return writer.toByteArray();
    }

    private static kotlin.Metadata metadata(String className) {
        KmClass type = new KmClass();
        type.setName(className);
        type.setCompanionObject("Companion");
        Attributes.setVisibility(type, Visibility.PUBLIC);
        type.getFunctions().add(function("open", Visibility.PUBLIC));
        type.getFunctions().add(function("tune", Visibility.INTERNAL));
        return new KotlinClassMetadata.Class(type, new JvmMetadataVersion(2, 0), 0).write();
    }

    private static KmFunction function(String name, Visibility visibility) {
        KmType unit = new KmType();
        unit.setClassifier(new KmClassifier.Class("kotlin/Unit"));
        KmFunction function = new KmFunction(name);
        function.setReturnType(unit);
        Attributes.setVisibility(function, visibility);
        JvmExtensionsKt.setSignature(function, new JvmMethodSignature(name, "()V"));
        return function;
    }

    private static void addStrings(AnnotationVisitor array, String[] strings) {
        for (String text : strings) {
            array.visit(null, text);
        }
        array.visitEnd();
    }
}
