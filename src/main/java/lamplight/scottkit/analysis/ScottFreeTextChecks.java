package lamplight.scottkit.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottFreeLimits;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Finds the texts that crash ScottFree, or that it reads in another way. */
final class ScottFreeTextChecks {
    private static final Pattern UNBROKEN_WORD = Pattern.compile("[^ \\t\\n]+");

    private final Compilation compilation;
    private final Diagnostics diagnostics;
    private boolean hasMentionedAccents;

    ScottFreeTextChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.diagnostics = diagnostics;
    }

    void run() {
        Draft draft = compilation.draft();
        draft.rooms.forEach(room -> checkLength(room.text));
        draft.items.forEach(this::checkItem);
        Set<String> messages = new HashSet<>();
        for (Draft.Action action : draft.actions) {
            action.comment().ifPresent(this::checkLength);
            for (Draft.Phrase<Result> result : action.results) {
                if (result.keyword() == Result.PRINT && !result.arguments().isEmpty()) {
                    Draft.Term message = result.arguments().get(0);
                    checkMessage(message, result.span());
                    if (messages.add(message.unescaped()) && messages.size() == GameData.LOW_MESSAGES + 1) {
                        mentionInterpreters(message);
                    }
                }
            }
        }
    }

    private void mentionInterpreters(Draft.Term message) {
        diagnostics.add(Diagnostic.warning(
                message.span(),
                ("This is message %d of %d. ScottFree and its descendants take up to %d, and interpreters that keep"
                                + " signed numbers %d. ScottKit's own compiler breaks a game with more than %d.")
                        .formatted(
                                GameData.LOW_MESSAGES + 1,
                                compilation.data().messages().size() - 1,
                                GameData.MOST_MESSAGES,
                                GameData.MOST_SIGNED_MESSAGES,
                                GameData.LOW_MESSAGES)));
    }

    private void checkLength(Draft.Term text) {
        if (bytes(text.text()) > ScottFreeLimits.TEXT) {
            diagnostics.add(tooLong(text, bytes(text.text()), "a text", ScottFreeLimits.TEXT));
        }
    }

    private void checkItem(Draft.Item item) {
        Draft.Term text = item.text;
        if (bytes(text.text()) > ScottFreeLimits.MESSAGE) {
            diagnostics.add(tooLong(text, bytes(text.text()), "carrying an item with a text", ScottFreeLimits.MESSAGE));
        }
        checkWords(text, text.span().text(), " ");
        checkSlash(item);
    }

    /** A text that ends in its own word between slashes, and has no other slash, is read the same everywhere. */
    private void checkSlash(Draft.Item item) {
        Draft.Term text = item.text;
        String shown = item.called().isPresent()
                ? text.text()
                : GameData.Item.ofStoredText(text.text(), GameData.NOWHERE).text();
        int slash = shown.indexOf('/');
        if (slash < 0) {
            return;
        }
        Diagnostic warning = Diagnostic.warning(
                text.span(),
                "ScottFree ends an item's text at its first slash, so it shows %s and takes what follows for its word."
                        .formatted(Wording.quote(shown.substring(0, slash))));
        String rest = text.text().substring(shown.length());
        boolean isAsWritten = text.span().text().equals(text.text());
        diagnostics.add(
                isAsWritten
                        ? warning.withFix("Use a hyphen", new TextEdit(text.span(), shown.replace('/', '-') + rest))
                        : warning);
    }

    private void checkMessage(Draft.Term message, Span phrase) {
        int length = bytes(message.unescaped());
        if (length > ScottFreeLimits.MESSAGE) {
            Diagnostic warning = tooLong(message, length, "a message", ScottFreeLimits.MESSAGE);
            diagnostics.add(splitting(message, phrase)
                    .map(edit -> warning.withFix("Split the message", edit))
                    .orElse(warning));
        }
        String escapesAsSpaces = message.span().text().replace("\\n", "  ").replace("\\t", "  ");
        checkWords(message, escapesAsSpaces, "\\n");
    }

    /** Starts another message after the last sentence that fits, or else after the last word. */
    private static Optional<TextEdit> splitting(Draft.Term message, Span phrase) {
        String written = message.span().text();
        String fitting = written.substring(0, charactersWithin(written, ScottFreeLimits.MESSAGE));
        int afterSentence = fitting.lastIndexOf(". ") + 1;
        int space = afterSentence > 0 ? afterSentence : fitting.lastIndexOf(' ');
        if (space <= 0) {
            return Optional.empty();
        }
        Source source = phrase.source();
        String opening = source.span(phrase.start(), message.span().start()).text();
        String replacement = (message.isQuoted() ? "\"" : "") + "\n" + source.indentAt(phrase.start()) + opening;
        int at = message.span().start() + space;
        return Optional.of(new TextEdit(source.span(at, at + 1), replacement));
    }

    private void checkWords(Draft.Term text, String written, String lineBreak) {
        int length = bytes(text.text());
        if (length > text.text().length() && !hasMentionedAccents) {
            hasMentionedAccents = true;
            diagnostics.add(Diagnostic.hint(
                    text.span(), "ScottFree prints only ASCII, so it garbles accents, curly quotes and the like."));
        }
        if (length <= ScottFreeLimits.UNBROKEN_WORD) {
            return;
        }
        Matcher matcher = UNBROKEN_WORD.matcher(written);
        while (matcher.find()) {
            if (bytes(matcher.group()) > ScottFreeLimits.UNBROKEN_WORD) {
                int start = text.span().start() + matcher.start();
                reportLongWord(
                        text.span().source().span(start, start + matcher.group().length()), lineBreak);
            }
        }
    }

    private void reportLongWord(Span word, String lineBreak) {
        String message = "This runs for %d characters without a space. ScottFree crashes on more than %d."
                .formatted(bytes(word.text()), ScottFreeLimits.UNBROKEN_WORD);
        Span end = word.source().at(word.start() + charactersWithin(word.text(), ScottFreeLimits.UNBROKEN_WORD));
        diagnostics.add(Diagnostic.warning(word, message).withFix("Break it", new TextEdit(end, lineBreak)));
    }

    private static Diagnostic tooLong(Draft.Term text, int length, String what, int limit) {
        return Diagnostic.warning(
                text.span(),
                "This has %d characters. ScottFree crashes on %s of more than %d.".formatted(length, what, limit));
    }

    /** ScottFree counts bytes, and a game file is in UTF-8. */
    private static int bytes(String text) {
        return text.getBytes(UTF_8).length;
    }

    /** How much of the start of a text fits in so many bytes. */
    private static int charactersWithin(String text, int limit) {
        CharBuffer characters = CharBuffer.wrap(text);
        UTF_8.newEncoder().encode(characters, ByteBuffer.allocate(limit), true);
        return characters.position();
    }
}
