package lamplight.gruescript.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import lamplight.language.parsing.Fault;
import lamplight.text.CssColours;
import lamplight.text.Wording;

/** Parses the lines that declare and describe: a block's first line, its attributes and its exits. */
final class EntryParser {
    private final ParseNotes notes;

    EntryParser(ParseNotes notes) {
        this.notes = notes;
    }

    Optional<Block.Head> head(BlockKind kind, Slice line) {
        try {
            Arguments arguments = arguments(kind, line);
            return Optional.of(new Block.Head(kind, line.range(), words(arguments), prose(arguments)));
        } catch (BadLineException e) {
            notes.obstruct(e.fault());
            return Optional.empty();
        }
    }

    Optional<Entry> entry(Signature keyword, Slice line) {
        try {
            Arguments arguments = arguments(keyword, line);
            if (keyword instanceof Attribute attribute) {
                return Optional.of(new Entry(attribute, line.range(), words(arguments), prose(arguments)));
            }
            List<Word> exit =
                    List.of(line.firstWord().word(), arguments.words().get(0).word());
            return Optional.of(new Entry(Attribute.DIR, line.range(), exit, prose(arguments)));
        } catch (BadLineException e) {
            notes.report(e.fault());
            notes.stray(line);
            return Optional.empty();
        }
    }

    private Arguments arguments(Signature keyword, Slice line) throws BadLineException {
        notes.keyword(keyword, line.firstWord());
        Arguments arguments = Arguments.of(keyword, line.firstWord(), line.afterFirstWord(), notes);
        for (int i = 0; i < arguments.words().size(); i++) {
            check(keyword.parameterAt(i).orElseThrow(), arguments.words().get(i));
        }
        return arguments;
    }

    private void check(Parameter parameter, Slice word) throws BadLineException {
        String text = word.text();
        List<String> choices = Keywords.choicesFor(parameter);
        if (!choices.isEmpty() && !choices.contains(text)) {
            throw new BadLineException(
                    Fault.error(word.range(), notAChoice(parameter, text)).suggesting(text, choices));
        }
        if (parameter == Parameter.AREA) {
            notes.keyword(requireNonNull(ColourArea.BY_WORD.get(text)), word);
        } else if (parameter == Parameter.PHRASE) {
            notes.keyword(requireNonNull(Phrase.BY_WORD.get(text)), word);
        } else if (parameter == Parameter.COLOUR && CssColours.rgb(text).isEmpty()) {
            String message = Wording.quote(text) + " is not a colour. Write a CSS name, or three or six hex digits.";
            throw new BadLineException(Fault.error(word.range(), message).suggesting(text, CssColours.names()));
        } else if (isDeclaredName(parameter) && (text.startsWith("$") || text.contains("."))) {
            notes.report(Fault.error(word.range(), "A name is made of letters, digits and underscores."));
        }
    }

    private static boolean isDeclaredName(Parameter parameter) {
        return switch (parameter) {
            case NEW_ROOM, NEW_THING, VARIABLE, PROCEDURE, ARGUMENTS -> true;
            default -> false;
        };
    }

    private static String notAChoice(Parameter parameter, String text) {
        return switch (parameter) {
            case AREA -> "There is no colour area " + Wording.quote(text) + ".";
            case PHRASE -> "There is no localisation key " + Wording.quote(text) + ".";
            default -> Wording.quote(text) + " is not " + Wording.list(Keywords.choicesFor(parameter), "or") + ".";
        };
    }

    private static List<Word> words(Arguments arguments) {
        return arguments.words().stream().map(Slice::word).toList();
    }

    private Prose prose(Arguments arguments) {
        return new TemplateParser(notes, false).parse(arguments.rest());
    }
}
