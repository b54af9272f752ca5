package lamplight.agi.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.model.Check;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Token;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.text.Span;

/** Lists the typed commands that a logic answers, for its outline. */
final class ResponseFinder {
    private static final SymbolKind RESPONSE = new SymbolKind("response", "Responses", SymbolKind.Role.BEHAVIOUR);

    /** A change to the vocabulary compiles every logic afresh, so these never go out of date. */
    private final Map<DecodedLogic, List<OutlineEntry>> found = new WeakHashMap<>();

    List<OutlineEntry> in(DecodedLogic logic, Vocabulary vocabulary) {
        return found.computeIfAbsent(logic, unused -> find(logic, vocabulary));
    }

    private static List<OutlineEntry> find(DecodedLogic logic, Vocabulary vocabulary) {
        List<OutlineEntry> entries = new ArrayList<>();
        for (Instruction.Branch branch : logic.branches) {
            List<Instruction.TestCall> saids = DecodedLogic.testsOf(branch)
                    .filter(test -> !test.isNegated() && test.check().equals(Optional.of(Check.SAID)))
                    .toList();
            if (!saids.isEmpty()) {
                logic.placeOf(branch.start())
                        .ifPresent(head -> entries.add(new OutlineEntry(
                                RESPONSE,
                                commandsOf(saids, wordsIn(branch, logic), vocabulary),
                                logic.firstPrintedBy(branch).orElse(""),
                                head,
                                blockOf(branch, head, logic))));
            }
        }
        return List.copyOf(entries);
    }

    private static List<String> wordsIn(Instruction.Branch branch, DecodedLogic logic) {
        Optional<Span> condition = logic.statementAt(branch.start());
        return logic.unit.stream()
                .flatMap(unit -> unit.words.stream())
                .filter(word ->
                        condition.filter(span -> span.touches(word.span())).isPresent())
                .map(Token::text)
                .toList();
    }

    /** The code keeps only each word's group, so the words as written tell which synonym the author chose. */
    private static String commandsOf(List<Instruction.TestCall> saids, List<String> words, Vocabulary vocabulary) {
        Map<String, Integer> groups = vocabulary.groups();
        Map<Integer, String> written = new HashMap<>(Map.of(Vocabulary.REST_OF_LINE, "…"));
        words.stream().filter(groups::containsKey).forEach(word -> written.putIfAbsent(groups.get(word), word));
        return saids.stream()
                .map(said -> said.arguments().stream()
                        .map(group -> written.computeIfAbsent(group, vocabulary::wordFor))
                        .collect(joining(" ")))
                .distinct()
                .collect(joining(", "));
    }

    private static Span blockOf(Instruction.Branch branch, Span head, DecodedLogic logic) {
        Span last = logic.placeOf(branch.targetIfFalse() - 1)
                .filter(place -> place.origin().equals(head.origin()) && place.start() > head.start())
                .orElse(head);
        return head.to(last.endOfLine());
    }
}
