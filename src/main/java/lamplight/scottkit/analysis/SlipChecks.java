package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Symbols;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.CompiledAction;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Vocabulary;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.NearWords;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Finds the slips that compile and then fail in silence: a misspelt word for an item, an idle action, and endless dark. */
final class SlipChecks {
    /** From the likeliest to be the light source. */
    private static final List<String> WORDS_FOR_LIGHTS =
            List.of("lit", "burning", "lamp", "lantern", "torch", "flashlight", "candle", "light");

    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private final Compilation compilation;
    private final Draft draft;
    private final Diagnostics diagnostics;
    private final Set<String> nounsOfActions;

    SlipChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.draft = compilation.draft();
        this.diagnostics = diagnostics;
        this.nounsOfActions =
                draft.triggerWords(1).map(noun -> lowered(noun.text())).collect(toSet());
    }

    void run() {
        draft.items.forEach(item -> item.called().ifPresent(word -> checkCalled(item, word)));
        compilation.actions().forEach(this::checkDoesSomething);
        checkLight();
    }

    private void checkCalled(Draft.Item item, Draft.Term called) {
        String word = lowered(called.text());
        List<String> own = wordsOf(item.text.text());
        if (own.stream().anyMatch(each -> isFormOf(each, word))) {
            return;
        }
        Stream.concat(own.stream(), wordsOf(item.name.text()).stream())
                .filter(each -> NearWords.areOneSlipApart(word, each) && !isFormOf(each, word))
                .findFirst()
                .filter(meant -> !isMeant(item, called, meant))
                .ifPresent(meant -> diagnostics.add(Diagnostic.warning(
                                called.span(),
                                "The item's text does not have the word " + Wording.quote(called.text())
                                        + ", which a player needs to get or drop it.")
                        .meaning(Symbols.inCaseOf(called.text(), word, meant))));
    }

    /** Whether a word is another's plural, or is it as far as the game reads. */
    private boolean isFormOf(String whole, String word) {
        int wordLength = compilation.data().header().wordLength();
        return whole.equals(word)
                || word.equals(whole + "s")
                || whole.equals(word + "s")
                || (word.length() == wordLength && whole.startsWith(word));
    }

    /** It is if a group, an action or the item's name has the word too. */
    private boolean isMeant(Draft.Item item, Draft.Term called, String near) {
        Vocabulary nouns = compilation.nouns();
        boolean isInGroup =
                nouns.groupOf(called.text()).size() > 1 && !nouns.cut(near).equals(nouns.cut(called.text()));
        return isInGroup
                || wordsOf(item.name.text()).contains(lowered(called.text()))
                || nounsOfActions.contains(lowered(called.text()));
    }

    private void checkDoesSomething(CompiledAction compiled) {
        Draft.Action action = compiled.draft();
        if (!compiled.sound() || !action.results.isEmpty() || action.comment().isPresent() || isNeverTried(compiled)) {
            return;
        }
        if (action.isOccurrence
                || action.trigger.size() < 2
                || !action.conditions.isEmpty()
                || !isResult(action.trigger.get(1))) {
            diagnostics.add(Diagnostic.warning(
                    action.head, "This has no results, so it does nothing. Add one under it, such as \"print\"."));
            return;
        }
        Span verb = action.trigger.get(0).whole();
        Draft.Term noun = action.trigger.get(1);
        // On a line of its own, the parser has said so already.
        if (noun.span().line() == verb.line()) {
            String message = "Without a colon before it, %s is read as a noun, so this action does nothing."
                    .formatted(Wording.quote(noun.text()));
            diagnostics.add(Diagnostic.warning(noun.span(), message)
                    .withFix("Add the colon", new TextEdit(verb.source().at(verb.end()), ":")));
        }
    }

    /** Such an action is there to fill a slot, or to keep its words in the vocabulary. */
    private static boolean isNeverTried(CompiledAction action) {
        return action.isContinuation()
                || action.tested(Condition.AT).anyMatch(room -> room == GameData.NOWHERE)
                || action.draft().trigger.stream().anyMatch(word -> word.text().isBlank());
    }

    private static boolean isResult(Draft.Term word) {
        return !word.isQuoted()
                && Result.spelled(word.text())
                        .filter(result -> result.parameters().isEmpty())
                        .isPresent();
    }

    /** With no {@code lightsource}, the format takes the tenth item, which old games rely on. */
    private void checkLight() {
        Optional<Draft.Item> tenth = compilation.resolver().itemNumbered(GameData.LIGHT_SOURCE);
        if (draft.settings.containsKey(Directive.LIGHTSOURCE)
                || draft.unparsedWords.contains(Directive.LIGHTSOURCE.word())
                || tenth.filter(item -> lightness(item) > 0).isPresent()) {
            return;
        }
        compilation.actions().stream()
                .filter(action -> !action.has(Result.CLEAR_DARK))
                .flatMap(action -> action.effects().stream())
                .filter(effect -> darkens(effect.value()))
                .findFirst()
                .ifPresent(effect -> reportNoLight(effect.span()));
    }

    private static boolean darkens(Slot.Effect effect) {
        return effect.result() == Result.SET_DARK
                || (effect.result() == Result.SET_FLAG && effect.first() == GameData.DARK_FLAG);
    }

    private void reportNoLight(Span darkness) {
        Diagnostic warning = Diagnostic.warning(
                darkness, "This makes it dark, and no \"lightsource\" line says which item gives light.");
        diagnostics.add(draft.items.stream()
                .filter(item -> lightness(item) > 0)
                .max(Comparator.comparingInt(SlipChecks::lightness))
                .map(lamp -> warning.withFix(
                        "Make " + Wording.quote(lamp.name.text()) + " the light source", lightSourceLine(lamp)))
                .orElse(warning));
    }

    private static TextEdit lightSourceLine(Draft.Item lamp) {
        String line = (lamp.percent ? "%" : "") + Directive.LIGHTSOURCE.word() + " "
                + lamp.name.whole().text();
        return TextEdit.paragraphAfter(lamp.whole(), line);
    }

    /** How much an item sounds like a light. */
    private static int lightness(Draft.Item item) {
        List<String> words = wordsOf(item.name.text() + " " + item.text.text());
        return WORDS_FOR_LIGHTS.stream()
                .filter(words::contains)
                .mapToInt(word -> WORDS_FOR_LIGHTS.size() - WORDS_FOR_LIGHTS.indexOf(word))
                .sum();
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(lowered(text)).results().map(MatchResult::group).toList();
    }

    private static String lowered(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
