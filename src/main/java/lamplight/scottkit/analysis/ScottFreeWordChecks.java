package lamplight.scottkit.analysis;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.ScottFreeLimits;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Finds the words that a player cannot type in ScottFree, or that mean something else there. */
final class ScottFreeWordChecks {
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    private final Compilation compilation;
    private final Draft draft;
    private final Diagnostics diagnostics;
    private final int wordLength;

    ScottFreeWordChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.draft = compilation.draft();
        this.diagnostics = diagnostics;
        this.wordLength = compilation.data().header().wordLength();
    }

    void run() {
        checkWordLength();
        draft.nouns().forEach(this::checkAscii);
        Lexicon nouns = new Lexicon(compilation.data().nouns(), wordLength, ScottRules.SCOTTFREE);
        for (Draft.Term verb : draft.verbs()) {
            checkAscii(verb);
            Direction.ofNoun(nouns.numberOf(verb.text())).ifPresent(direction -> reportDirection(verb, direction));
        }
        draft.actions.stream().filter(action -> !action.isOccurrence).forEach(this::checkVerb);
    }

    private void checkWordLength() {
        Draft.Term setting = draft.settings.get(Directive.WORDLEN);
        if (setting != null && wordLength > ScottFreeLimits.TYPED_WORD) {
            String most = String.valueOf(ScottFreeLimits.TYPED_WORD);
            String message =
                    "ScottFree keeps only " + most + " letters of a typed word, so a longer one never matches.";
            diagnostics.add(Diagnostic.warning(setting.span(), message)
                    .withFix("Change to " + most, new TextEdit(setting.span(), most)));
        }
    }

    private void checkAscii(Draft.Term word) {
        if (isAscii(word.text()) || isAscii(Lexicon.cut(word.text(), wordLength))) {
            return;
        }
        Diagnostic warning = Diagnostic.warning(
                word.span(),
                "ScottFree drops typed letters outside ASCII, so a player cannot type " + Wording.quote(word.text())
                        + ".");
        String plain = ACCENT.matcher(Normalizer.normalize(word.text(), Normalizer.Form.NFD))
                .replaceAll("");
        diagnostics.add(
                isAscii(plain)
                        ? warning.withFix("Change to " + Wording.quote(plain), new TextEdit(word.span(), plain))
                        : warning);
    }

    private static boolean isAscii(String word) {
        return word.chars().allMatch(c -> c <= '~');
    }

    private void reportDirection(Draft.Term verb, Direction direction) {
        Diagnostic warning = Diagnostic.warning(
                verb.span(),
                "ScottFree tries a command's first word as a direction, so %s walks %s, whatever follows."
                        .formatted(Wording.quote(verb.text()), direction.word()));
        OptionalInt enough = IntStream.rangeClosed(wordLength + 1, ScottFreeLimits.TYPED_WORD)
                .filter(length -> !isDirectionAt(verb.text(), length))
                .findFirst();
        diagnostics.add(
                enough.isPresent()
                        ? warning.withFix(
                                "Raise wordlen to " + enough.getAsInt(), settingWordLength(enough.getAsInt(), verb))
                        : warning);
    }

    private boolean isDirectionAt(String verb, int length) {
        Stream<String> synonyms = draft.nounGroups.all().stream()
                .flatMap(List::stream)
                .map(Draft.Term::text)
                .filter(noun -> compilation
                        .nouns()
                        .placeOf(noun)
                        .flatMap(Direction::ofNoun)
                        .isPresent());
        return Stream.concat(Direction.words().stream(), synonyms)
                .anyMatch(noun -> Lexicon.cut(noun, length).equals(Lexicon.cut(verb, length)));
    }

    private TextEdit settingWordLength(int length, Draft.Term near) {
        Draft.Term setting = draft.settings.get(Directive.WORDLEN);
        if (setting != null) {
            return new TextEdit(setting.span(), String.valueOf(length));
        }
        String keyword = draft.rooms.stream().anyMatch(room -> room.percent) ? "%wordlen " : "wordlen ";
        return new TextEdit(near.span().source().at(0), keyword + length + "\n");
    }

    private void checkVerb(Draft.Action action) {
        if (action.trigger.isEmpty()) {
            return;
        }
        Draft.Term verb = action.trigger.get(0);
        boolean hasNoun = action.trigger.size() > 1;
        if (hasNoun && verb.text().length() > ScottFreeLimits.TYPED_WORD && wordLength <= ScottFreeLimits.TYPED_WORD) {
            checkLongVerb(verb);
        } else if (!hasNoun && verb.text().length() == 1) {
            Direction.startingWith(verb.text())
                    .ifPresent(direction -> diagnostics.add(Diagnostic.warning(
                            verb.span(),
                            "In ScottFree, " + Wording.quote(verb.text()) + " alone walks " + direction.word() + ".")));
        }
    }

    /** A verb with a synonym leaves the player another way to say it. */
    private void checkLongVerb(Draft.Term verb) {
        if (compilation.verbs().groupOf(verb.text()).size() == 1) {
            diagnostics.add(Diagnostic.warning(
                    verb.span(),
                    "ScottFree ends a verb after %d letters, and takes %s for the noun. Add a shorter synonym."
                            .formatted(
                                    ScottFreeLimits.TYPED_WORD,
                                    Wording.quote(verb.text().substring(ScottFreeLimits.TYPED_WORD)))));
        }
    }
}
