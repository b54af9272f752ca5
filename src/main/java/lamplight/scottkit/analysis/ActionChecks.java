package lamplight.scottkit.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.CompiledAction;
import lamplight.scottkit.compiler.Resolver;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.text.Wording;

/** Finds actions that can never run, flags that nothing sets, and a score with nothing to count. */
final class ActionChecks {
    /** Comparing every pair would be slow in an absurd game, and no real one has so many actions for one command. */
    private static final int MOST_COMPARED = 200;

    private static final Map<Condition, Set<Condition>> IMPLIED = Map.of(
            Condition.CARRIED, Set.of(Condition.PRESENT, Condition.EXISTS, Condition.NOT_HERE),
            Condition.HERE, Set.of(Condition.PRESENT, Condition.EXISTS, Condition.NOT_CARRIED),
            Condition.PRESENT, Set.of(Condition.EXISTS),
            Condition.NOT_PRESENT, Set.of(Condition.NOT_HERE, Condition.NOT_CARRIED),
            Condition.NOT_EXISTS, Set.of(Condition.NOT_PRESENT, Condition.NOT_HERE, Condition.NOT_CARRIED));

    private record Words(int verb, int noun) {}

    private final Compilation compilation;
    private final Diagnostics diagnostics;

    ActionChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.diagnostics = diagnostics;
    }

    void run() {
        checkHidden();
        checkFlags();
        checkLongContinuations();
        if (compilation.data().header().treasures() == 0) {
            compilation.actions().stream()
                    .flatMap(action -> action.effects().stream())
                    .filter(effect -> effect.value().result() == Result.SCORE)
                    .forEach(
                            effect -> diagnostics.add(
                                    Diagnostic.warning(
                                            effect.span(),
                                            "There are no treasures to score, and ScottFree crashes on that. An item is a treasure if its text starts with a star.")));
        }
    }

    private void checkHidden() {
        Map<Words, List<CompiledAction>> earlier = new HashMap<>();
        for (CompiledAction action : compilation.actions()) {
            if (action.draft().isOccurrence || !action.sound()) {
                continue;
            }
            Words words = new Words(action.verb(), action.noun());
            Stream.of(words, new Words(action.verb(), 0))
                    .flatMap(each ->
                            earlier.getOrDefault(each, List.of()).stream().limit(MOST_COMPARED))
                    .filter(rival -> hides(rival, action))
                    .findFirst()
                    .ifPresent(rival -> diagnostics.add(Diagnostic.warning(
                            action.draft().head,
                            "This action never runs: %s at %s comes first, and applies whenever this does."
                                    .formatted(
                                            Wording.quote(rival.draft().title()),
                                            rival.draft().head.place()))));
            earlier.computeIfAbsent(words, unused -> new ArrayList<>()).add(action);
        }
    }

    private static boolean hides(CompiledAction first, CompiledAction second) {
        return first.checks().stream()
                .allMatch(needed -> second.checks().stream().anyMatch(given -> implies(given.value(), needed.value())));
    }

    private static boolean implies(Slot.Check given, Slot.Check needed) {
        if (given.argument() == needed.argument()) {
            return given.condition() == needed.condition()
                    || IMPLIED.getOrDefault(given.condition(), Set.of()).contains(needed.condition());
        }
        return given.condition() == Condition.AT && needed.condition() == Condition.NOT_AT;
    }

    private void checkFlags() {
        Set<Integer> set = compilation
                .effectsOf(Result.SET_FLAG)
                .map(Slot.Effect::first)
                .collect(Collectors.toCollection(HashSet::new));
        compilation.effectsOf(Result.SET_FLAG0).forEach(effect -> set.add(0));
        compilation.effectsOf(Result.SET_DARK).forEach(effect -> set.add(GameData.DARK_FLAG));
        if (compilation.data().header().lightTime() > 0) {
            set.add(GameData.LIGHT_OUT_FLAG);
        }
        for (CompiledAction action : compilation.actions()) {
            for (CompiledAction.Located<Slot.Check> check : action.checks()) {
                int flag = check.value().argument();
                if (check.value().condition().parameters().contains(Parameter.FLAG)
                        && flag != Resolver.UNRESOLVED
                        && !set.contains(flag)
                        && !compilation.draft().unparsedWords.contains(String.valueOf(flag))) {
                    diagnostics.add(
                            Diagnostic.warning(check.span(), "Nothing sets flag " + flag + ", so it is always clear."));
                }
            }
        }
    }

    private void checkLongContinuations() {
        for (CompiledAction.Part part : compilation.parts()) {
            if (part.firstEffect() > 0 && part.action().isConditionalContinuation()) {
                diagnostics.add(Diagnostic.warning(
                        part.action().effects().get(part.firstEffect()).span(),
                        "From here the results go in a slot of their own, and run even if the conditions above fail."
                                + " Put them in another \"occur 0%\", with conditions of its own."));
            }
        }
    }
}
