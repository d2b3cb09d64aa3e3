package com.acme.orders.reports;

import com.acme.orders.domain.Purchase;
import org.apache.commons.csv.CSVFormat;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** No code of another module names this class: only Spring's component scan finds it. */
@Component
public class AuditTrail {
    @EventListener
    public void placed(Purchase purchase) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(';').build();
        System.out.println(format.format(purchase.getCustomer(), purchase.getCents()));
    }
}
