package com.acme.orders;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;
import software.amazon.awssdk.services.sqs.SqsClient;

/** With a region and made-up keys given, the SDK asks no host for either. */
@Configuration
class AwsClients {
    private final AwsCredentialsProvider keys = StaticCredentialsProvider.create(AwsBasicCredentials.create("id", "key"));

    @Bean
    SqsClient sqs() {
        return SqsClient.builder().region(Region.EU_WEST_1).credentialsProvider(keys).build();
    }

    @Bean
    S3Presigner presigner() {
        return S3Presigner.builder().region(Region.EU_WEST_1).credentialsProvider(keys).build();
    }
}
