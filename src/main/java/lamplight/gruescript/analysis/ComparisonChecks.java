package lamplight.gruescript.analysis;

import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Operand;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Anchor;
import lamplight.text.Span;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Finds a word in a test that lacks its {@code $}, or is misspelt, so that the test always comes out the same. */
final class ComparisonChecks {
    private static final Set<String> VARIABLES_FOR_THINGS =
            Set.of(Variables.THIS, Variables.THING, Variables.HELD, Variables.CONVERSATION);

    private final Index index;
    private final Diagnostics diagnostics;

    ComparisonChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
    }

    void check(PossibleSlip.ComparedWord compared, Anchor anchor) {
        String word = compared.word().text();
        Span span = anchor.span(compared.word().range());
        Operand other = compared.other().orElse(null);
        boolean isConstant = other instanceof Operand.Literal && !compared.isText();
        if (!isConstant && mayEqual(word, other)) {
            return;
        }
        if (index.isVariable(word) || index.has(Kind.VARIABLE, Use.TESTS, word)) {
            String message = "This tests the word " + Wording.quote(word) + " itself, and not the variable's value.";
            diagnostics.add(
                    Diagnostic.warning(span, message).meaning(compared.isText() ? "{$" + word + "}" : "$" + word));
        } else if (!isConstant && !index.mayBeUsedUnseen(word)) {
            String message = "Nothing in the game is called " + Wording.quote(word)
                    + ", or stores that word, so this never matches.";
            thingShownAs(word, other)
                    .or(() -> diagnostics.nearest(word, this::values))
                    .ifPresent(meant ->
                            diagnostics.add(Diagnostic.warning(span, message).meaning(meant)));
        }
    }

    private boolean mayEqual(String word, @Nullable Operand other) {
        if (index.mayBeValue(word)) {
            return true;
        }
        if (other instanceof Operand.Property property && property.key() instanceof Operand.Literal key) {
            String plainKey = key.text().toLowerCase(Locale.ROOT);
            return MentionFinder.PROSE_PROPERTIES.contains(plainKey) || mayEqualWithCapitals(word, key.text());
        }
        return other instanceof Operand.Variable variable && mayEqualWithCapitals(word, variable.name());
    }

    private boolean mayEqualWithCapitals(String word, String reference) {
        return Casing.of(reference) != Casing.AS_IS && index.mayBeValue(word.toLowerCase(Locale.ROOT));
    }

    /** An author easily takes what the player calls a thing for what the source calls it. */
    private Optional<String> thingShownAs(String word, @Nullable Operand other) {
        if (!(other instanceof Operand.Variable variable) || !VARIABLES_FOR_THINGS.contains(variable.name())) {
            return Optional.empty();
        }
        return index.things.values().stream()
                .filter(thing -> thing.entries(Attribute.NAME).stream()
                        .anyMatch(name -> name.text().value().text().equals(word)))
                .map(Declaration::name)
                .findFirst();
    }

    private Iterator<String> values() {
        return Stream.of(
                        index.named(Kind.VALUE, Use.SETS),
                        index.things.keySet(),
                        index.rooms.keySet(),
                        index.named(Kind.VERB, Use.DECLARES),
                        index.named(Kind.VERB, Use.NAMES),
                        new TreeSet<>(NativeVerbs.ALWAYS),
                        index.named(Kind.DIRECTION, Use.SETS),
                        Keywords.DIRECTIONS.keySet())
                .flatMap(Set::stream)
                .iterator();
    }
}
