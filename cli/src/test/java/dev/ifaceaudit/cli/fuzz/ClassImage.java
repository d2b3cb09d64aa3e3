package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;

/** A class file cut into its constants and the rest, so that a constant can change its length and leave the file whole. */
final class ClassImage {
    static final int UTF8 = 1;
    private static final int HEAD_BYTES = 10;

    final byte[] head;
    /** Each starts with its tag. Index 0, and that after a long or a double, is empty. */
    final List<byte[]> constants = new ArrayList<>();
    /** From the access flags on. */
    final byte[] body;
    /** Where in the body the access flags of the class and its members are. */
    final List<Integer> flags = new ArrayList<>(List.of(0));

    ClassImage(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        head = Arrays.copyOf(bytes, HEAD_BYTES);
        body = Arrays.copyOfRange(bytes, reader.header, bytes.length);
        int end = reader.header;
        for (int index = reader.getItemCount() - 1; index >= 0; index--) {
            int start = reader.getItem(index) == 0 ? end : reader.getItem(index) - 1;
            constants.add(0, Arrays.copyOfRange(bytes, start, end));
            end = start;
        }
        findMembers();
    }

    /** Zero where there is no constant. */
    int tag(int index) {
        return index >= constants.size() || constants.get(index).length == 0
                ? 0
                : constants.get(index)[0];
    }

    List<Integer> indexesOf(int tag) {
        return IntStream.range(0, constants.size())
                .filter(index -> tag(index) == tag)
                .boxed()
                .toList();
    }

    /** One character for each byte. */
    String text(int index) {
        byte[] constant = constants.get(index);
        return new String(constant, 3, constant.length - 3, ISO_8859_1);
    }

    void setText(int index, String text) {
        int length = Math.min(text.length(), 0xFFFF);
        ByteBuffer constant = ByteBuffer.allocate(3 + length).put((byte) UTF8).putChar((char) length);
        constants.set(index, constant.put(text.getBytes(ISO_8859_1), 0, length).array());
    }

    byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(head);
        constants.forEach(out::writeBytes);
        out.writeBytes(body);
        return out.toByteArray();
    }

    private void findMembers() {
        ByteBuffer in = ByteBuffer.wrap(body);
        in.position(8 + 2 * in.getChar(6));
        for (int kind = 0; kind < 2; kind++) {
            for (int members = in.getChar(); members > 0; members--) {
                flags.add(in.position());
                for (int attributes = in.position(in.position() + 6).getChar(); attributes > 0; attributes--) {
                    in.position(in.position() + 6 + in.getInt(in.position() + 2));
                }
            }
        }
    }
}
