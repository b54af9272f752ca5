package lamplight.gruescript.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.QuickFix;
import lamplight.text.Anchor;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Finds a {@code $} or braces that are missing or extra, and an assignment that is the wrong way round. */
final class ReferenceChecks {
    /** Each is followed through the whole game, and no real game has nearly so many. */
    private static final int MOST_COMPUTED_TARGETS = 100;

    private final Index index;
    private final Diagnostics diagnostics;
    private final ComparisonChecks comparisons;
    private final Map<String, Boolean> holdsNames = new HashMap<>();

    ReferenceChecks(Index index, Diagnostics diagnostics) {
        this.index = index;
        this.diagnostics = diagnostics;
        this.comparisons = new ComparisonChecks(index, diagnostics);
    }

    void run() {
        for (Declaration block : index.declarations) {
            for (PossibleSlip slip : block.summary().possibleSlips()) {
                check(slip, block.anchor());
            }
        }
        index.usages(Kind.DIRECTION).forEach(this::checkDirection);
    }

    private void check(PossibleSlip slip, Anchor anchor) {
        if (slip instanceof PossibleSlip.WordInBraces braces) {
            checkBraces(braces.word(), anchor);
        } else if (slip instanceof PossibleSlip.ComparedWord compared) {
            comparisons.check(compared, anchor);
        } else if (slip instanceof PossibleSlip.ReferenceInText reference) {
            checkText(reference, anchor);
        } else if (slip instanceof PossibleSlip.ComputedTarget computed) {
            checkTarget(computed, anchor);
        } else if (slip instanceof PossibleSlip.StoredWord stored) {
            checkStored(stored, anchor);
        }
    }

    private void checkBraces(Word word, Anchor anchor) {
        String name = word.text();
        if (index.isThing(name)) {
            return;
        }
        Span span = anchor.span(word.range());
        if (isVariable(name)) {
            String message = "This prints the word " + Wording.quote(name) + " itself, and not the variable's value.";
            diagnostics.add(Diagnostic.warning(span, message).meaning("$" + name));
        } else if (!index.isRoom(name)
                && !index.unparsedNames.contains(name)
                && index.usage(Kind.THING, name).isEmpty()) {
            String message = "There is no thing " + Wording.quote(name) + ", so this prints the word itself.";
            diagnostics
                    .nearest(name, index.things.keySet())
                    .ifPresent(meant ->
                            diagnostics.add(Diagnostic.warning(span, message).meaning(meant)));
        }
    }

    private void checkText(PossibleSlip.ReferenceInText reference, Anchor anchor) {
        if (isVariable(reference.variable())) {
            Span span = anchor.span(reference.range());
            String message = "Outside braces, " + Wording.quote(span.text()) + " is only text, and is not filled in.";
            diagnostics.add(Diagnostic.warning(span, message).meaning("{" + span.text() + "}"));
        }
    }

    private boolean isVariable(String written) {
        String name = index.meant(Kind.VARIABLE, written);
        return !Value.of(name).isNumber() && (index.isVariable(name) || isRead(name));
    }

    private void checkTarget(PossibleSlip.ComputedTarget computed, Anchor anchor) {
        String name = computed.target().name();
        if (holdsNames.size() >= MOST_COMPUTED_TARGETS && !holdsNames.containsKey(name)) {
            return;
        }
        if (holdsNames.computeIfAbsent(name, variable -> VariableNameTracer.mayHoldName(variable, index))) {
            return;
        }
        Instruction.Call call = computed.call();
        if (call.opcode() == Command.ASSIGN
                && call.arguments().get(1) instanceof Operand.Literal value
                && isRead(value.text())
                && !isValue(value.text())) {
            reportWrongWayRound(call, value.text(), anchor);
            return;
        }
        String message =
                "%s takes a variable's name without a \"$\". With one, it looks in %s for the name of another variable."
                        .formatted(Wording.quote(call.opcode().word()), Wording.quote(name));
        diagnostics.add(Diagnostic.warning(anchor.span(computed.target().range()), message)
                .meaning(name));
        index.probablyMeant.add(name);
    }

    private void checkStored(PossibleSlip.StoredWord stored, Anchor anchor) {
        String word = stored.word().text();
        Instruction.Call call = stored.call();
        if (index.usage(Kind.VARIABLE, word).isEmpty() && !word.equals(Variables.THIS)) {
            return;
        }
        Optional<String> target =
                call.opcode() == Command.ASSIGN && call.arguments().get(0) instanceof Operand.Literal literal
                        ? Optional.of(literal.text())
                        : Optional.empty();
        if (isValue(word)
                || target.equals(Optional.of(word))
                || target.filter(name -> Value.of(name).isNumber()).isPresent()) {
            return;
        }
        if (isRead(word)
                && target.filter(name -> !isRead(name) && !index.mayBeUsedUnseen(name))
                        .isPresent()) {
            reportWrongWayRound(call, word, anchor);
        } else if (word.equals(Variables.THIS) || (!namesAreComputed() && (!isRead(word) || word.contains("_")))) {
            String message = "This gives the word " + Wording.quote(word) + " itself, and not the variable's value.";
            diagnostics.add(Diagnostic.warning(anchor.span(stored.word().range()), message)
                    .meaning("$" + word));
        }
    }

    private void reportWrongWayRound(Instruction.Call call, String variable, Anchor anchor) {
        Span first = anchor.span(call.arguments().get(0).range());
        Span both = first.to(anchor.span(call.arguments().get(1).range()));
        String swapped = variable + " " + first.text();
        String message = "The variable comes first, and here that seems to be %s. The form is: %s."
                .formatted(Wording.quote(variable), call.opcode().signature());
        diagnostics.add(Diagnostic.warning(first, message).withFix(QuickFix.changingTo(swapped, both)));
        index.probablyMeant.add(variable);
    }

    /** As in {@code hall.dir.way}. The first line of a {@code verb go} block has a check of its own. */
    private void checkDirection(Usage direction) {
        String name = direction.name;
        if (index.mayBeValue(name) || index.mayBeUsedUnseen(name)) {
            return;
        }
        Optional<String> meant = index.isVariable(name)
                ? Optional.of("$" + name)
                : diagnostics.nearest(
                        name,
                        () -> Stream.concat(
                                        index.named(Kind.DIRECTION, Use.SETS).stream(),
                                        Keywords.DIRECTIONS.keySet().stream())
                                .iterator());
        for (Place place : index.placesOf(direction)) {
            if (meant.isPresent() && !place.isInFirstLine()) {
                diagnostics.add(Diagnostic.warning(place.span(), "No room has an exit " + Wording.quote(name) + ".")
                        .meaning(meant));
            }
        }
    }

    private boolean isRead(String variable) {
        return index.has(Kind.VARIABLE, Use.TESTS, variable) || BuiltIns.VARIABLES.containsKey(variable);
    }

    /** Whether the game has a use for the word itself. */
    private boolean isValue(String word) {
        return index.isThing(word)
                || index.isRoom(word)
                || index.has(Kind.VALUE, Use.TESTS, word)
                || Stream.of(Kind.PROCEDURE, Kind.PROPERTY, Kind.TAG, Kind.VERB, Kind.DIRECTION)
                        .anyMatch(kind -> index.usage(kind, word).isPresent());
    }

    private boolean namesAreComputed() {
        return index.dynamicEffects.contains(DynamicEffect.SETS_ANY_VARIABLE)
                || index.dynamicEffects.contains(DynamicEffect.READS_ANY_VARIABLE);
    }
}
