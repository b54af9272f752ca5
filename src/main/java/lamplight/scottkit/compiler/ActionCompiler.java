package lamplight.scottkit.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Compiles actions in source order, which is the order in which words and messages get their numbers. */
final class ActionCompiler {
    private final Resolver resolver;
    private final Vocabulary verbs;
    private final Vocabulary nouns;
    private final Diagnostics diagnostics;
    private final Map<String, Integer> messages = new LinkedHashMap<>();
    private boolean nounsOverflowed;
    private boolean sound;

    ActionCompiler(Resolver resolver, Vocabulary verbs, Vocabulary nouns, Diagnostics diagnostics) {
        this.resolver = resolver;
        this.verbs = verbs;
        this.nouns = nouns;
        this.diagnostics = diagnostics;
    }

    /** Message 0 is always empty, and never printed. */
    List<String> messages() {
        return Stream.concat(Stream.of(""), messages.keySet().stream()).toList();
    }

    CompiledAction compile(Draft.Action action) {
        sound = !action.damaged;
        List<Draft.Term> trigger = action.trigger;
        int verb = action.isOccurrence || trigger.isEmpty()
                ? 0
                : verbs.numberOf(trigger.get(0).text());
        int noun = action.isOccurrence ? chance(trigger) : noun(trigger);

        List<CompiledAction.Located<Slot.Check>> checks = new ArrayList<>();
        for (Draft.Phrase<Condition> phrase : action.conditions) {
            check(phrase).ifPresent(check -> checks.add(new CompiledAction.Located<>(check, phrase.span())));
        }
        if (checks.size() > Slot.CELLS) {
            error(
                    checks.get(Slot.CELLS).span(),
                    "This is a sixth condition, and the Scott Adams format has room for five. Let an occurrence test some of them and set a flag.");
        }
        List<CompiledAction.Located<Slot.Effect>> effects = new ArrayList<>();
        for (Draft.Phrase<Result> phrase : action.results) {
            Slot.Effect effect = new Slot.Effect(phrase.keyword(), argument(phrase, 0), argument(phrase, 1));
            effects.add(new CompiledAction.Located<>(effect, phrase.span()));
        }
        return new CompiledAction(action, verb, noun, checks, effects, sound);
    }

    private int chance(List<Draft.Term> trigger) {
        if (trigger.isEmpty()) {
            return Slot.ALWAYS;
        }
        int chance = resolved(resolver.number(trigger.get(0)));
        if (chance != Resolver.UNRESOLVED && (chance < 0 || chance >= Slot.PAIR_BASE)) {
            error(trigger.get(0).span(), "A chance runs from 0% to 100%.");
        }
        return chance;
    }

    private int noun(List<Draft.Term> trigger) {
        if (trigger.size() < 2) {
            return 0;
        }
        Draft.Term word = trigger.get(1);
        int number = nouns.numberOf(word.text());
        if (number >= Slot.PAIR_BASE && !nounsOverflowed) {
            nounsOverflowed = true;
            error(
                    word.span(),
                    "%s would be noun %d, and the Scott Adams format lets actions use only the first %d, synonyms included."
                            .formatted(Wording.quote(word.text()), number, Slot.PAIR_BASE - 1));
        }
        return number;
    }

    private Optional<Slot.Check> check(Draft.Phrase<Condition> phrase) {
        int argument = argument(phrase, 0);
        if (phrase.keyword() != Condition.COUNTER_GE) {
            return Optional.of(new Slot.Check(phrase.keyword(), argument));
        }
        return argument == 0 ? Optional.empty() : Optional.of(new Slot.Check(Condition.COUNTER_GT, argument - 1));
    }

    private int argument(Draft.Phrase<?> phrase, int position) {
        if (position >= phrase.arguments().size()) {
            return 0;
        }
        Draft.Term term = phrase.arguments().get(position);
        return resolved(
                switch (phrase.keyword().parameters().get(position)) {
                    case ROOM -> resolver.room(term);
                    case ITEM -> resolver.item(term);
                    case TEXT -> message(term);
                    default -> resolver.number(term);
                });
    }

    private int message(Draft.Term term) {
        String text = term.unescaped();
        Integer known = messages.get(text);
        if (known != null) {
            return known;
        }
        int number = messages.size() + 1;
        messages.put(text, number);
        if (number == GameData.MOST_MESSAGES + 1) {
            error(
                    term.span(),
                    "This is message %d, and the Scott Adams format has room for %d. Equal texts count once, and \\n joins two into one."
                            .formatted(number, GameData.MOST_MESSAGES));
        }
        return number;
    }

    private int resolved(int number) {
        sound &= number != Resolver.UNRESOLVED;
        return number;
    }

    private void error(Span span, String message) {
        sound = false;
        diagnostics.add(Diagnostic.error(span, message));
    }
}
