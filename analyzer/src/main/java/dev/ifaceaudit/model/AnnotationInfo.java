package dev.ifaceaudit.model;

import java.util.Arrays;
import java.util.List;

/**
 * An annotation on a declaration.
 *
 * @param visible whether it is retained at run time
 * @param classValues the class literals among its elements, at any depth
 */
public record AnnotationInfo(String type, boolean visible, List<String> classValues) {

    public String simpleName() {
        return simpleNameOf(type);
    }

    public static String simpleNameOf(String type) {
        return type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
    }

    /** Annotations are recognised by simple name, since every ecosystem has its own copy of the common ones. */
    public static boolean anyNamed(List<AnnotationInfo> annotations, String... simpleNames) {
        for (int i = 0; i < annotations.size(); i++) {
            if (Arrays.asList(simpleNames).contains(annotations.get(i).simpleName())) {
                return true;
            }
        }
        return false;
    }
}
