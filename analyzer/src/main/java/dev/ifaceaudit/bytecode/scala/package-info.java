/** What Scala's compilers record beside the bytecode: the signature of Scala 2, and the TASTy of Scala 3. */
@NullMarked
package dev.ifaceaudit.bytecode.scala;

import org.jspecify.annotations.NullMarked;
