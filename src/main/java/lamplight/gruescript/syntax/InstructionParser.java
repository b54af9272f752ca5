package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.language.parsing.Fault;
import lamplight.text.Origin;
import lamplight.text.Range;
import lamplight.text.ScriptScanner;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Parses a line that starts with a command, an assertion or an iterator. */
public final class InstructionParser {
    private final ParseNotes notes;

    InstructionParser(ParseNotes notes) {
        this.notes = notes;
    }

    /** Parses an instruction that is not in any block, such as one that the author runs by hand. */
    public static Instruction parseAlone(String text) {
        Slice line = new Line(text, 0, 0).whole();
        Slice word = keywordOf(line);
        Opcode opcode = Keywords.OPCODES.get(word.text());
        if (opcode == null) {
            return new Instruction.Broken(
                    line.range(), UnknownLines.explain(BlockKind.RULE, line).message());
        }
        return new InstructionParser(new ParseNotes()).parse(opcode, line);
    }

    /** The first word of a line, without a "!" before it or a colon after it. */
    static Slice keywordOf(Slice line) {
        Slice word = line.firstWord();
        return word.take(word.find(':')).drop(word.startsWith('!') ? 1 : 0);
    }

    Instruction parse(Opcode opcode, Slice line) {
        try {
            return call(opcode, line);
        } catch (BadLineException e) {
            notes.report(e.fault());
            notes.stray(line);
            return new Instruction.Broken(line.range(), e.fault().message());
        }
    }

    private Instruction.Call call(Opcode opcode, Slice line) throws BadLineException {
        Slice keyword = keywordOf(line);
        notes.keyword(opcode, keyword);
        boolean negated = line.startsWith('!');
        if (negated && opcode instanceof Command) {
            String message = Wording.quote(opcode.word()) + " is a command, and only an assertion can be negated.";
            Range mark = line.take(1).range();
            throw new BadLineException(Fault.error(mark, message).withFix("Remove the \"!\"", mark, ""));
        }
        int colon = line.find(':');
        Slice body = line.take(colon).trim();
        Arguments arguments = Arguments.of(opcode, keyword, body.afterFirstWord(), notes);
        checkOrder(opcode, arguments.words());
        List<Operand> operands = operands(opcode, arguments.words());

        Slice rest = arguments.rest();
        Optional<Instruction.Listing> listing = Optional.empty();
        Prose text = new Prose(Value.of(""), rest.range());
        if (opcode.parameters().contains(Parameter.LIST)) {
            listing = Optional.of(listing(opcode, rest));
        } else if (opcode == Assertion.JS) {
            text = new Prose(Value.of(rest.text()), rest.range());
            notes.stray(rest);
        } else {
            text = new TemplateParser(notes, opcode == Command.STATUS).parse(rest);
        }

        Slice after = line.drop(colon + 1).trim();
        Optional<Prose> message =
                after.isEmpty() ? Optional.empty() : Optional.of(new TemplateParser(notes, false).parse(after));
        if (colon < line.length() && opcode.parameters().contains(Parameter.TEXT) && opcode instanceof Command) {
            checkColon(opcode, rest, line.drop(colon).take(1));
        }
        if (opcode == Assertion.JS && message.isPresent()) {
            commentCutShort(rest.text())
                    .ifPresent(comment -> reportCutComment(rest.drop(rest.length() - comment.length())));
        }
        return new Instruction.Call(body.range(), opcode, negated, operands, listing, text, message);
    }

    /** The comment that the code of a {@code js} line ends in, if that would have run on past the line's colon. */
    static Optional<String> commentCutShort(String code) {
        return ScriptScanner.commentsIn(new Source(new Origin(""), code)).stream()
                .map(Span::text)
                .filter(comment -> comment.startsWith("//") || !comment.endsWith("*/"))
                .findFirst();
    }

    private void reportCutComment(Slice comment) {
        Range mark = comment.take(2).range();
        notes.report(
                Fault.warning(mark, "The colon ends this comment, and what follows is a message that players can see.")
                        .withFix("Start the comment with #", mark, "#"));
    }

    /** A colon after a finished sentence, or from an author who writes the entity elsewhere, is taken as meant. */
    private void checkColon(Opcode opcode, Slice before, Slice colon) {
        String text = before.text();
        boolean finished = text.isEmpty() || ".!?\"".indexOf(text.charAt(text.length() - 1)) >= 0;
        if (!finished && !text.contains("&colon;") && (opcode != Command.WRITE || text.contains(" "))) {
            String message = "This colon is not printed: it ends the " + Wording.quote(opcode.word())
                    + ", and what follows is a paragraph of its own.";
            notes.report(
                    Fault.warning(colon.range(), message).withFix("Write it as &colon;", colon.range(), "&colon;"));
        }
    }

    private void checkOrder(Opcode opcode, List<Slice> words) throws BadLineException {
        if (words.isEmpty()
                || opcode.parameters().get(0) != Parameter.VARIABLE
                || !Value.of(words.get(0).text()).isNumber()) {
            return;
        }
        Slice number = words.get(0);
        Slice last = words.get(words.size() - 1);
        String message = "The variable comes first, and %s is a number. The form is: %s."
                .formatted(Wording.quote(number.text()), opcode.signature());
        // Where the second word has to be a number, the line cannot run at all.
        boolean fails = opcode.parameters().contains(Parameter.NUMBER)
                && !last.startsWith('$')
                && Keywords.isName(last.text())
                && !Value.of(last.text()).isNumber();
        Fault fault = fails ? Fault.error(number.range(), message) : Fault.warning(number.range(), message);
        if (!Value.of(last.text()).isNumber()) {
            boolean hasExtraDollar = last.startsWith('$') && last.find('.') == last.length();
            String swapped = last.drop(hasExtraDollar ? 1 : 0).text() + " " + number.text();
            fault = fault.withFix(
                    "Change to " + Wording.quote(swapped), number.range().to(last.range()), swapped);
        }
        if (fails) {
            throw new BadLineException(fault);
        }
        notes.report(fault);
    }

    private List<Operand> operands(Signature keyword, List<Slice> words) throws BadLineException {
        List<Operand> operands = new ArrayList<>();
        for (Slice word : words) {
            Operand operand = OperandParser.parse(word, notes);
            boolean needsNumber = keyword.parameterAt(operands.size()).orElseThrow() == Parameter.NUMBER;
            if (needsNumber
                    && operand instanceof Operand.Literal literal
                    && !literal.value().isNumber()) {
                Fault fault = Fault.error(
                        word.range(), "A whole number is needed here, not " + Wording.quote(word.text()) + ".");
                throw new BadLineException(Keywords.isName(word.text()) ? fault.meaning("$" + word.text()) : fault);
            }
            operands.add(operand);
        }
        return List.copyOf(operands);
    }

    private Instruction.Listing listing(Opcode opcode, Slice text) throws BadLineException {
        Slice rest = text;
        Orderer order =
                opcode instanceof Loop ? Keywords.ORDERERS.get(rest.firstWord().text()) : null;
        if (order != null) {
            notes.keyword(order, rest.firstWord());
            rest = rest.afterFirstWord();
            if (rest.isEmpty()) {
                throw new BadLineException(text, "The order needs " + Parameter.LIST.description() + ".");
            }
        }
        Slice word = rest.firstWord();
        Lister lister = Keywords.LISTERS.get(word.text());
        if (lister == null) {
            String message = "There is no list " + Wording.quote(word.text()) + ". A list starts with "
                    + Wording.list(List.copyOf(Keywords.LISTERS.keySet()), "or") + ".";
            List<String> candidates = new ArrayList<>(Keywords.LISTERS.keySet());
            candidates.addAll(opcode instanceof Loop ? Keywords.ORDERERS.keySet() : Set.of());
            throw new BadLineException(Fault.error(word.range(), message).suggesting(word.text(), candidates));
        }
        notes.keyword(lister, word);
        Arguments arguments = Arguments.of(lister, word, rest.afterFirstWord(), notes);
        return new Instruction.Listing(
                order == null ? Orderer.FORWARD : order, lister, operands(lister, arguments.words()));
    }
}
