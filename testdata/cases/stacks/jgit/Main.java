package app;

import java.security.KeyPairGenerator;
import org.apache.sshd.common.util.security.SecurityUtils;

public class Main {
  public static void main(String[] args) throws Exception {
    var key = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPublic();
    SecurityUtils.getSignature("NONEwithEdDSA").initVerify(key);
  }
}
