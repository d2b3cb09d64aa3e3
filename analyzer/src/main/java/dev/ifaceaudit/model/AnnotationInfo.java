package dev.ifaceaudit.model;

import java.util.List;

/**
 * An annotation on a declaration.
 *
 * @param visible whether it is retained at run time
 * @param classValues the class literals among its elements, at any depth
 * @param texts the strings among them
 */
public record AnnotationInfo(String type, boolean visible, List<String> classValues, List<String> texts) {

    /** One whose elements are not kept. */
    public AnnotationInfo(String type, boolean visible) {
        this(type, visible, List.of(), List.of());
    }

    public String simpleName() {
        return simpleNameOf(type);
    }

    public static String simpleNameOf(String type) {
        return type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
    }

    /** Annotations are recognised by simple name, since every ecosystem has its own copy of the common ones. */
    public static boolean anyNamed(List<AnnotationInfo> annotations, String... simpleNames) {
        for (int i = 0; i < annotations.size(); i++) {
            String type = annotations.get(i).type();
            for (String name : simpleNames) {
                if (type.endsWith(name) && simpleNameOf(type).equals(name)) {
                    return true;
                }
            }
        }
        return false;
    }
}
