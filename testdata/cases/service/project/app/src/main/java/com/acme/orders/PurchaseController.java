package com.acme.orders;

import com.acme.orders.domain.Purchase;
import com.acme.orders.domain.Purchases;
import com.acme.orders.reports.WorkbookReport;
import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

@RestController
class PurchaseController {
    private final Purchases purchases;
    private final WorkbookReport report;
    private final S3Presigner presigner;
    private final ApplicationEventPublisher events;

    PurchaseController(Purchases purchases, WorkbookReport report, S3Presigner presigner, ApplicationEventPublisher events) {
        this.purchases = purchases;
        this.report = report;
        this.presigner = presigner;
        this.events = events;
    }

    @PostMapping("/customers/{customer}/purchases")
    void place(@PathVariable String customer, @RequestParam long cents) {
        events.publishEvent(purchases.save(new Purchase(customer, cents)));
    }

    @GetMapping("/customers/{customer}/purchases.xlsx")
    byte[] workbook(@PathVariable String customer) throws IOException {
        return report.of(purchases.findByCustomer(customer));
    }

    @GetMapping("/customers/{customer}/invoice")
    URL invoice(@PathVariable String customer) {
        return presigner
                .presignGetObject(link -> link.signatureDuration(Duration.ofMinutes(5))
                        .getObjectRequest(object -> object.bucket("invoices").key(customer)))
                .url();
    }
}
