package lamplight.agi.model;

import java.util.SortedMap;
import java.util.TreeMap;
import lamplight.text.Wording;

/** A compiled logic: its code, and its messages by number. */
public record Logic(Bytes code, SortedMap<Integer, String> messages) {
    public static Logic read(Bytes resource) {
        int codeLength = resource.u16(0);
        int table = codeLength + 3;
        int count = resource.u8(table - 1);
        Bytes plain = withMessagesCiphered(resource);
        SortedMap<Integer, String> messages = new TreeMap<>();
        for (int number = 1; number <= count; number++) {
            int offset = plain.u16(table + 2 * number);
            if (offset != 0 && table + offset < plain.length()) {
                messages.put(number, plain.text(table + offset));
            }
        }
        return new Logic(resource.slice(resource.name(), 2, codeLength), messages);
    }

    /** A logic's resource with the cipher applied to its messages, which hides plain ones and reveals hidden ones. */
    public static Bytes withMessagesCiphered(Bytes resource) {
        int table = resource.u16(0) + 3;
        return resource.ciphered(table + 2 + 2 * resource.u8(table - 1));
    }

    public byte[] write() {
        int count = messages.isEmpty() ? 0 : messages.lastKey();
        ByteWriter offsets = new ByteWriter();
        ByteWriter text = new ByteWriter();
        for (int number = 1; number <= count; number++) {
            String message = messages.get(number);
            offsets.u16(message == null ? 0 : 2 + 2 * count + text.length());
            if (message != null) {
                text.text(message);
            }
        }
        return new ByteWriter()
                .u16(code.length())
                .bytes(code.toArray())
                .u8(count)
                .u16(2 + offsets.length() + text.length())
                .bytes(offsets.toArray())
                .bytes(new Bytes("messages", text.toArray()).ciphered(0).toArray())
                .toArray();
    }

    /** Where the test at an offset ends. Test 0 has no arguments. */
    public int endOfTest(int at) {
        int opcode = code.u8(at);
        if (opcode == Check.SAID.code()) {
            return at + 2 + 2 * code.u8(at + 1);
        }
        return at
                + 1
                + (opcode == 0
                        ? 0
                        : Check.withCode(opcode)
                                .orElseThrow(() -> unknown("test", opcode))
                                .letters()
                                .length());
    }

    public Action actionAt(int at) {
        return Action.withCode(code.u8(at)).orElseThrow(() -> unknown("action", code.u8(at)));
    }

    private AgiException unknown(String what, int opcode) {
        return new AgiException(
                Wording.capitalise(code.name()) + " is damaged: there is no " + what + " " + opcode + ".");
    }
}
