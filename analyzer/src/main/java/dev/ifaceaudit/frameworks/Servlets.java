package dev.ifaceaudit.frameworks;

import java.util.List;

/** What servlet containers and application servers look for. Names without a namespace follow {@code javax/} or {@code jakarta/}. */
public final class Servlets {
    /** The starts of the names that Tomcat takes from itself, if it has them, whatever a war carries. */
    public static final List<String> DELEGATED = List.of(
            "javax/annotation/",
            "javax/el/",
            "javax/security/auth/message/",
            "javax/servlet/",
            "javax/websocket/",
            "jakarta/annotation/",
            "jakarta/el/",
            "jakarta/security/auth/message/",
            "jakarta/servlet/",
            "jakarta/websocket/",
            "org/apache/catalina/",
            "org/apache/coyote/",
            "org/apache/el/",
            "org/apache/jasper/",
            "org/apache/juli/",
            "org/apache/naming/",
            "org/apache/tomcat/");

    /** The exceptions to those. */
    public static final List<String> KEPT =
            List.of("javax/servlet/jsp/jstl/", "jakarta/servlet/jsp/jstl/", "org/apache/tomcat/jdbc/");

    /** The jar by which Tomcat's lib is known. */
    public static final String TOMCAT = "catalina.jar";

    /** From there, the jars that Tomcat is started with. Wars see those too. */
    public static final List<String> TOMCAT_BOOTSTRAP = List.of("../bin/bootstrap.jar", "../bin/tomcat-juli.jar");

    public static final String API = "servlet/";
    public static final String SERVLET = API + "Servlet";
    public static final String INITIALIZER = API + "ServletContainerInitializer";
    public static final String HANDLES_TYPES = API + "annotation/HandlesTypes";

    /** The annotations by which a container finds a class. */
    public static final List<String> COMPONENTS =
            List.of(API + "annotation/WebServlet", API + "annotation/WebFilter", API + "annotation/WebListener");

    public static final String DESCRIPTOR = "WEB-INF/web.xml";
    public static final String FRAGMENT = "META-INF/web-fragment.xml";
    public static final String FILTER_CLASS = "filter-class";

    /** The elements of a descriptor that name a class for the container to make. */
    public static final List<String> CLASS_ELEMENTS = List.of("servlet-class", FILTER_CLASS, "listener-class");

    private static final List<String> BEANS =
            List.of("/ejb/Stateless;", "/ejb/Stateful;", "/ejb/Singleton;", "/ejb/MessageDriven;");

    private Servlets() {}

    public static String containerFor(String namespace) {
        return namespace.startsWith("javax") ? "Tomcat 9" : "Tomcat 10 or later";
    }

    /** Whether the text of a class file has an annotation that makes its jar a module of an ear. */
    public static boolean namesEnterpriseBean(String classFile) {
        return BEANS.stream().anyMatch(classFile::contains);
    }
}
