package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.CompiledAction;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Slot;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Finds the actions that ScottFree passes over, lets a player get round, or gives the wrong arguments. */
final class ScottFreeActionChecks {
    private final Compilation compilation;
    private final Diagnostics diagnostics;

    ScottFreeActionChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.diagnostics = diagnostics;
    }

    void run() {
        compilation.actions().forEach(this::checkGoing);
        if (compilation.data().header().maxLoad() >= 0) {
            compilation.parts().forEach(this::checkRefusedGet);
        }
        Map<Integer, List<Integer>> itemsByNoun = itemsByNoun();
        checkAll(Lexicon.GET, "get", itemsByNoun);
        checkAll(Lexicon.DROP, "drop", itemsByNoun);
    }

    /** By ScottFree's rules, GO with any noun is the usual way to answer the nouns that lead nowhere. */
    private void checkGoing(CompiledAction action) {
        String advice =
                " Use a noun such as \"door\" in place of the exit, or an occurrence that sends the player back.";
        if (action.direction().isPresent()) {
            warn(
                    action,
                    "In ScottFree this never runs: GO with a direction takes the exit without trying any action."
                            + advice);
        } else if (action.verb() == Lexicon.GO
                && action.noun() == 0
                && compilation.draft().rules() == ScottRules.SCOTTKIT) {
            warn(action, "In ScottFree this does not run for a direction, so it cannot keep the player from an exit.");
        }
    }

    private void warn(CompiledAction action, String message) {
        diagnostics.add(Diagnostic.warning(action.draft().head, message));
    }

    private void checkRefusedGet(CompiledAction.Part part) {
        List<CompiledAction.Located<Slot.Effect>> effects = part.action().effects();
        for (int position = part.firstEffect(); position < part.endOfEffects(); position++) {
            if (effects.get(position).value().result() != Result.GET || hasFreedAHand(part.action(), position)) {
                continue;
            }
            List<CompiledAction.Located<Slot.Effect>> affected =
                    effects.subList(position + 1, part.endOfEffects()).stream()
                            .filter(effect -> effect.value().result().cells() > 0)
                            .toList();
            if (!affected.isEmpty()) {
                reportRefusedGet(effects.get(position), affected);
            }
        }
    }

    /** Whether an earlier result has taken away something that the conditions say is carried. */
    private static boolean hasFreedAHand(CompiledAction action, int position) {
        Set<Integer> carried = action.tested(Condition.CARRIED).boxed().collect(toSet());
        int freed = 0;
        for (CompiledAction.Located<Slot.Effect> earlier : action.effects().subList(0, position)) {
            switch (earlier.value().result()) {
                case DROP, DESTROY, DESTROY2, PUT ->
                    freed += carried.remove(earlier.value().first()) ? 1 : 0;
                case GET, SUPERGET -> freed--;
                default -> {}
            }
        }
        return freed > 0;
    }

    private void reportRefusedGet(
            CompiledAction.Located<Slot.Effect> get, List<CompiledAction.Located<Slot.Effect>> affected) {
        Span span = get.span();
        Diagnostic warning = Diagnostic.warning(
                span,
                "If the player's hands are full, ScottFree passes this item on to %s, in place of its own argument."
                        .formatted(Wording.quote(affected.get(0).span().text())));
        Span last = affected.get(affected.size() - 1).span();
        boolean canMove = last.origin().equals(span.origin())
                && affected.stream()
                        .noneMatch(effect ->
                                dependsOnOrder(effect.value(), get.value().first()));
        if (canMove) {
            String rest = span.source().span(span.end(), last.end()).text().stripLeading();
            String moved = rest + "\n" + span.source().indentAt(last.start()) + span.text();
            warning = warning.withFix("Put the get last", new TextEdit(span.to(last), moved));
        }
        String superget = Result.SUPERGET.word() + span.text().replaceFirst("^\\S+", "");
        diagnostics.add(warning.withFix("Use superget, which is never refused", new TextEdit(span, superget)));
    }

    private static boolean dependsOnOrder(Slot.Effect effect, int item) {
        boolean namesItem = effect.result().parameters().contains(Parameter.ITEM)
                && effect.arguments().contains(item);
        return namesItem || effect.result() == Result.GET;
    }

    /** One action for ALL mends every such item, so only the first is reported. */
    private void checkAll(int verb, String word, Map<Integer, List<Integer>> itemsByNoun) {
        List<CompiledAction> actions = compilation.actions().stream()
                .filter(action -> action.verb() == verb)
                .toList();
        int all = compilation.nouns().placeOf(Lexicon.ALL).orElse(0);
        if (actions.stream()
                .anyMatch(action -> action.checks().isEmpty() && (action.noun() == 0 || action.noun() == all))) {
            return;
        }
        actions.stream()
                .filter(action -> standsInForBuiltIn(action, itemsByNoun))
                .findFirst()
                .ifPresent(action -> reportAll(action, word));
    }

    /** The items that ALL moves, by the number of their word. */
    private Map<Integer, List<Integer>> itemsByNoun() {
        Map<Integer, List<Integer>> items = new HashMap<>();
        for (int number = 0; number < compilation.data().items().size(); number++) {
            GameData.Item item = compilation.data().items().get(number);
            if (item.isMovedByAll()) {
                int noun =
                        compilation.nouns().placeOf(item.called().orElseThrow()).orElse(Lexicon.UNKNOWN);
                items.computeIfAbsent(noun, unused -> new ArrayList<>()).add(number);
            }
        }
        return items;
    }

    /** Whether it answers for an item that ALL moves, and leaves that item somewhere other than where ALL will. */
    private static boolean standsInForBuiltIn(CompiledAction action, Map<Integer, List<Integer>> itemsByNoun) {
        List<Integer> items = itemsByNoun.getOrDefault(action.noun(), List.of());
        Stream<Slot.Effect> moves = action.verb() == Lexicon.GET
                ? action.effectsOf(Result.GET, Result.SUPERGET)
                : action.effectsOf(Result.DROP);
        Set<Integer> outOfPlay = action.tested(Condition.NOT_EXISTS, Condition.NOT_PRESENT)
                .boxed()
                .collect(toSet());
        return !outOfPlay.containsAll(items) && moves.noneMatch(move -> items.contains(move.first()));
    }

    private void reportAll(CompiledAction action, String verb) {
        Span whole = action.draft().whole();
        String refusal = "One thing at a time.";
        String answer = whole.text().startsWith("%")
                ? "%action " + verb + " all\n%result\nmsg " + refusal + "\n\n"
                : "action " + verb + " all: print \"" + refusal + "\"\n\n";
        String command = verb.toUpperCase(Locale.ROOT) + " ALL";
        diagnostics.add(Diagnostic.warning(
                        action.draft().head,
                        "In ScottFree, " + command + " runs this and then moves the item anyway, whatever this did.")
                .withFix(
                        "Answer " + command + " with an action",
                        new TextEdit(whole.source().at(whole.start()), answer)));
    }
}
