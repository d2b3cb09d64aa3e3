package com.acme.orders;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Locale;
import org.springdoc.webmvc.api.OpenApiWebMvcResource;
import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

/** Does what the first requests would, since the server listens on no port. */
@Component
class SmokeRun implements CommandLineRunner {
    private final PurchaseController controller;
    private final OpenApiWebMvcResource documentation;

    SmokeRun(PurchaseController controller, OpenApiWebMvcResource documentation) {
        this.controller = controller;
        this.documentation = documentation;
    }

    @Override
    public void run(String... arguments) throws IOException {
        controller.place("first", 1250);
        System.out.println("workbook: " + controller.workbook("first").length);
        System.out.println("invoice: " + controller.invoice("first").getPath());
        System.out.println("api: " + documentation.openapiJson(request(), "/v3/api-docs", Locale.ENGLISH).length);
    }

    private static HttpServletRequest request() {
        return (HttpServletRequest) Proxy.newProxyInstance(
                SmokeRun.class.getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) ->
                        method.getName().equals("getRequestURL") ? new StringBuffer("/v3/api-docs") : null);
    }
}
