package dev.ifaceaudit.model;

import java.util.List;

/**
 * An annotation on a declaration.
 *
 * @param visible whether it is retained at run time
 * @param classValues the class literals among its elements, at any depth
 */
public record AnnotationInfo(String type, boolean visible, List<String> classValues) {

    public String simpleName() {
        return type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
    }
}
