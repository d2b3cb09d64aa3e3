package dev.ifaceaudit.findings;

/** What stays of a jar's file name from one version to the next. */
public final class JarNames {
    private JarNames() {}

    /** {@code guava-33.4.8-jre.jar} gives {@code guava}. */
    public static String withoutVersion(String fileName) {
        for (int dash = fileName.indexOf('-');
                dash >= 0 && dash + 1 < fileName.length();
                dash = fileName.indexOf('-', dash + 1)) {
            if (Character.isDigit(fileName.charAt(dash + 1))) {
                return fileName.substring(0, dash);
            }
        }
        return fileName.endsWith(".jar") || fileName.endsWith(".war")
                ? fileName.substring(0, fileName.length() - 4)
                : fileName;
    }
}
