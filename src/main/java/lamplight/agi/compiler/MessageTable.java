package lamplight.agi.compiler;

import lamplight.agi.model.Bytes;
import lamplight.agi.syntax.Token;
import lamplight.text.Encoding;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Gives a logic's messages their numbers. */
final class MessageTable {
    private static final int LAST_MESSAGE = 255;

    private final CompilationUnit unit;

    MessageTable(CompilationUnit unit) {
        this.unit = unit;
    }

    void declare(int number, Span place, Token text) {
        if (number < 1 || number > LAST_MESSAGE) {
            unit.error(place, "Messages are numbered from 1 to " + LAST_MESSAGE + ".");
            return;
        }
        Definition earlier = unit.messages.put(number, Definition.ofMessage(number, text, place));
        if (earlier != null) {
            unit.error(
                    place,
                    "Message " + number + " is declared already, at "
                            + earlier.place().orElseThrow().place() + ".");
        }
    }

    /** The lowest number that has this text already, or else the lowest that is free. */
    int numberFor(Token text) {

        for (Definition message : unit.messages.values()) {
            if (message.token().orElseThrow().text().equals(text.text())) {
                return message.value();
            }
        }
        for (int number = 1; number <= LAST_MESSAGE; number++) {
            if (unit.messages.putIfAbsent(number, Definition.ofMessage(number, text, text.span())) == null) {
                return number;
            }
        }
        unit.error(
                text.span(), "A logic holds " + LAST_MESSAGE + " messages at most. Move part of this one to another.");
        return 0;
    }

    /** A logic's texts are held as code page 437 shows their bytes, whichever page they were written in. */
    String inCodePage(Token text, Encoding codePage) {
        codePage.firstUnwritable(text.text())
                .ifPresent(offset -> unit.error(
                        text.span(),
                        "AGI has no character "
                                + Wording.quote(Character.toString(text.text().codePointAt(offset))) + "."));
        return Bytes.decode(text.text().getBytes(codePage.charset()));
    }
}
