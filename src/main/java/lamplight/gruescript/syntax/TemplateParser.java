package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.language.parsing.Fault;
import lamplight.text.Wording;

/** Parses the braces in a text. */
public final class TemplateParser {
    private final ParseNotes notes;
    private final boolean isStatus;
    private final List<Template.Part> parts = new ArrayList<>();

    TemplateParser(ParseNotes notes, boolean isStatus) {
        this.notes = notes;
        this.isStatus = isStatus;
    }

    /** For a text that is not in the source, such as one from a saved game. */
    public static Value valueOf(String text) {
        if (text.indexOf('{') < 0) {
            return Value.of(text);
        }
        Line line = new Line(text.replace("#", "&num;").replace('\n', ' '), 0, 0);
        return new TemplateParser(new ParseNotes(), true).parse(line.whole()).value();
    }

    Prose parse(Slice text) {
        Slice rest = text;
        while (Math.min(rest.find('{'), rest.find('}')) < rest.length() && !notes.isFull()) {
            rest = upToAndPastBraces(rest);
        }
        if (parts.isEmpty()) {
            return new Prose(Value.of(text.text()), text.range());
        }
        words(rest.text());
        return new Prose(Value.of(text.text(), new Template(List.copyOf(parts))), text.range());
    }

    private Slice upToAndPastBraces(Slice text) {
        int close = text.find('}');
        int open = text.take(close).find('{');
        words(text.take(open).text());
        if (open == close) {
            broken(Fault.error(
                    text.drop(close).take(1).range(), "This \"}\" closes nothing. To print one, write &rcub;."));
            return text.drop(close + 1);
        }
        Slice inside = text.take(close).drop(open + 1);
        if (close == text.length() || inside.find('{') < inside.length()) {
            String message = "This \"{\" is not closed, and braces do not nest. To print one, write &lcub;.";
            broken(Fault.error(text.drop(open).take(1).range(), message));
            notes.stray(text);
            return text.drop(text.length());
        }
        List<Slice> sides = isStatus ? inside.split('|') : List.of(inside);
        for (int i = 0; i < sides.size(); i++) {
            words(i > 0 ? " | " : "");
            try {
                parts.add(expression(sides.get(i).trim(), text.take(close + 1).drop(open)));
            } catch (BadLineException e) {
                broken(e.fault());
                notes.stray(inside);
            }
        }
        return text.drop(close + 1);
    }

    private Template.Part expression(Slice inside, Slice braces) throws BadLineException {
        List<Slice> words = inside.words();
        if (words.isEmpty() || words.size() > 2) {
            throw new BadLineException(
                    braces, "Braces hold one word, such as {$this}, or two, such as {the $this}. Close them after it.");
        }
        Slice first = words.get(0);
        String lowered = first.text().toLowerCase(Locale.ROOT);
        if (words.size() == 1) {
            PlayerForm player = PlayerForm.BY_WORD.get(lowered);
            if (player == null) {
                return new Template.Expression(Optional.empty(), Casing.AS_IS, OperandParser.parse(first, notes));
            }
            notes.keyword(player, first);
            return new Template.Player(player, Casing.of(first.text()), first.text());
        }
        Form form = Form.BY_WORD.get(lowered);
        if (form == null) {
            String message =
                    Wording.quote(first.text()) + " is not an article or a pronoun, such as \"the\" or \"obj\".";
            throw new BadLineException(
                    Fault.error(first.range(), message).suggesting(first.text(), Form.BY_WORD.keySet()));
        }
        notes.keyword(form, first);
        return new Template.Expression(
                Optional.of(form), Casing.of(first.text()), OperandParser.parse(words.get(1), notes));
    }

    private void words(String html) {
        if (!html.isEmpty()) {
            parts.add(new Template.Words(html));
        }
    }

    private void broken(Fault fault) {
        notes.report(fault);
        parts.add(new Template.Broken(fault.message()));
    }
}
