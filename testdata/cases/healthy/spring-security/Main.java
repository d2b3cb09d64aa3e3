package app;

import java.net.HttpURLConnection;
import java.net.URL;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

@SpringBootApplication
@EnableMethodSecurity
public class Main {
  @Bean
  SecurityFilterChain chain(HttpSecurity http) {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
        .httpBasic(Customizer.withDefaults())
        .build();
  }

  public static void main(String[] a) throws Exception {
    var context = SpringApplication.run(Main.class, "--server.port=0", "--server.address=127.0.0.1");
    var url = new URL("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
    int status = ((HttpURLConnection) url.openConnection()).getResponseCode();
    System.exit(status == 401 ? 0 : 1);
  }
}
