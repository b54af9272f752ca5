package lamplight.language.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.text.ScriptToken.Kind;

/** Finds the texts that a script makes, each as its pieces: by a string, a sum, {@code +=} or a list's {@code join}. */
final class Joins {
    private static final int MOST_PIECES = 20;

    private Joins() {}

    static List<List<Term>> in(Script script) {
        List<List<Term>> joins = new ArrayList<>();
        Map<String, List<Term>> growing = new HashMap<>();
        for (Sum sum : script.sums()) {
            List<Term> pieces = sum.pieces();
            Term whole = sum.whole();
            boolean isTemplate = sum.terms().size() == 1 && pieces.size() > 1;
            if (!isTemplate && (pieces.size() > 1 || whole.string().isPresent())) {
                joins.add(pieces);
            }
            script.sumBefore(whole.from() - 1).map(Sum::whole).ifPresent(target -> {
                if (script.token(target.to()).is("=")) {
                    growing.put(target.spelling(), pieces);
                } else if (script.token(target.to()).is("+=")) {
                    List<Term> grown = concat(growing.getOrDefault(target.spelling(), List.of(target)), pieces);
                    growing.put(target.spelling(), grown.size() > MOST_PIECES ? List.of(target) : grown);
                    joins.add(grown);
                    joins.add(concat(List.of(target), pieces));
                }
            });
            joinedList(whole).or(() -> receivingString(whole)).ifPresent(joins::add);
        }
        return joins;
    }

    private static Optional<List<Term>> joinedList(Term term) {
        Script script = term.script();
        int dot = script.next(term.from());
        if (!script.token(term.from()).is("[")
                || !script.token(dot + 1).is("join")
                || !script.token(dot + 3).is(Kind.STRING)) {
            return Optional.empty();
        }
        Term glue = new Term(script, dot + 3, dot + 4);
        return Optional.of(script.entriesOf(term.from()).stream()
                        .flatMap(entry -> Stream.of(glue, entry))
                        .skip(1)
                        .toList())
                .filter(pieces -> !pieces.isEmpty());
    }

    /** A string that a method is called on, with what {@code concat} adds to it. */
    private static Optional<List<Term>> receivingString(Term term) {
        Script script = term.script();
        int start = term.from();
        if (!script.token(start).is(Kind.STRING) || !script.isMember(start + 2)) {
            return Optional.empty();
        }
        boolean adds =
                script.token(start + 2).is("concat") && script.token(start + 3).is("(");
        return Optional.of(
                concat(List.of(new Term(script, start, start + 1)), adds ? script.entriesOf(start + 3) : List.of()));
    }

    private static List<Term> concat(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
