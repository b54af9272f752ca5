package lamplight.scottkit.decompiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Signature;
import lamplight.scottkit.data.Slot;

/** Writes a compiled game's slots as actions and occurrences. */
record ActionWriter(GameData game, Names names, WordList verbs, WordList nouns, SourceText out) {
    void write() {
        out.heading("Actions");
        Deque<Slot> slots = new ArrayDeque<>(game.slots());
        while (!slots.isEmpty()) {
            Slot slot = slots.remove();
            List<Slot.Effect> effects = new ArrayList<>(slot.effects());
            for (Slot last = slot; !slots.isEmpty() && wasSplitByCompiler(last, slots.element()); ) {
                last = slots.remove();
                effects.remove(effects.size() - 1);
                effects.addAll(last.effects());
            }
            out.line(head(slot));
            effects.forEach(effect -> out.indented(result(effect)));
            if (!slot.comment().isBlank()) {
                out.indented("comment " + SourceText.quoted(slot.comment()));
            }
            out.line("");
        }
    }

    private static boolean wasSplitByCompiler(Slot slot, Slot next) {
        return Slot.placesFor(slot.effects()) == Slot.MOST_EFFECTS
                && slot.effects().indexOf(Slot.Effect.CONTINUE)
                        == slot.effects().size() - 1
                && next.isContinuation()
                && next.checks().isEmpty()
                && next.effects().size() > 1
                && next.comment().equals(Slot.CONTINUED);
    }

    private String head(Slot slot) {
        String conditions = slot.checks().stream()
                .map(check -> phrase(check.condition(), List.of(check.argument())))
                .collect(joining(" and "));
        String when = conditions.isEmpty() ? "" : " when " + conditions;
        if (slot.isOccurrence()) {
            return "occur" + (slot.noun() >= Slot.ALWAYS ? "" : " " + Math.max(0, slot.noun()) + "%") + when;
        }
        if (slot.noun() != 0) {
            return "action " + verbs.use(slot.verb()) + " " + nouns.use(slot.noun()) + when;
        }
        return "action " + verbs.use(slot.verb()) + (when.isEmpty() ? ":" : when);
    }

    private String result(Slot.Effect effect) {
        if (effect.result() == Result.PRINT && effect.first() >= game.messages().size()) {
            return "# The original prints message " + effect.first() + ", which it does not have.";
        }
        return phrase(effect.result(), effect.arguments());
    }

    private String phrase(Signature keyword, List<Integer> arguments) {
        StringBuilder phrase = new StringBuilder(keyword.word());
        for (int i = 0; i < keyword.parameters().size(); i++) {
            int value = arguments.get(i);
            phrase.append(' ')
                    .append(
                            switch (keyword.parameters().get(i)) {
                                case ROOM -> names.writtenRoom(value);
                                case ITEM -> names.writtenItem(value);
                                case TEXT ->
                                    SourceText.quoted(game.messages()
                                            .get(value)
                                            .replace("\n", "\\n")
                                            .replace("\t", "\\t"));
                                default -> String.valueOf(value);
                            });
        }
        return phrase.toString();
    }
}
