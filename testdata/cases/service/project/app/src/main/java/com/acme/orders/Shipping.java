package com.acme.orders;

import com.acme.orders.domain.Purchase;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import software.amazon.awssdk.services.sqs.SqsClient;

/** The case names no queue, so nothing is sent. */
@Component
class Shipping {
    private final SqsClient sqs;
    private final String queue;

    Shipping(SqsClient sqs, @Value("${orders.shipping-queue:}") String queue) {
        this.sqs = sqs;
        this.queue = queue;
    }

    @EventListener
    void placed(Purchase purchase) {
        if (!queue.isEmpty()) {
            sqs.sendMessage(message -> message.queueUrl(queue).messageBody(purchase.getCustomer()));
        }
    }
}
