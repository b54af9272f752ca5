package lamplight.scottkit.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Vocabulary;
import lamplight.scottkit.compiler.WordGroups;
import lamplight.scottkit.data.FixedWords;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Finds words that the game leaves out or cannot tell apart, and items that GET cannot find by their word. */
final class WordChecks {
    private final Compilation compilation;
    private final Draft draft;
    private final Diagnostics diagnostics;

    WordChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.draft = compilation.draft();
        this.diagnostics = diagnostics;
    }

    void run() {
        checkClashes(FixedWords.VERBS.words(), draft.verbs(), draft.verbGroups, compilation.verbs());
        checkClashes(FixedWords.NOUNS.words(), draft.nouns(), draft.nounGroups, compilation.nouns());
        draft.items.forEach(item -> item.called().ifPresent(this::checkCalled));
        draft.verbGroups.all().forEach(group -> checkLeftOut(group, compilation.verbs(), FixedWords.VERBS));
        draft.nounGroups.all().forEach(group -> checkLeftOut(group, compilation.nouns(), FixedWords.NOUNS));
    }

    private void checkLeftOut(List<Draft.Term> group, Vocabulary vocabulary, FixedWords fixed) {
        List<Draft.Term> missing =
                group.stream().filter(word -> !vocabulary.has(word.text())).toList();
        if (missing.isEmpty() || draft.isIncomplete()) {
            return;
        }
        Draft.Term word = missing.get(0);
        String unknown = Wording.list(
                missing.stream().map(each -> Wording.quote(each.text())).toList(), "or");
        Optional<Integer> number = vocabulary.placeOf(word.text()).filter(fixed.byNumber()::containsKey);
        if (number.isPresent()) {
            reportNoRoom(word, unknown, number.get(), fixed);
        } else if (group.stream().noneMatch(each -> draft.unparsedWords.contains(each.text()))) {
            diagnostics.add(Diagnostic.warning(
                    word.span(),
                    "The game will not know " + unknown + ": a group that no action or item uses is left out."));
        }
    }

    private void reportNoRoom(Draft.Term word, String unknown, int number, FixedWords fixed) {
        int room = fixed.roomAt(number) - 1;
        String synonyms = room == 0 ? "no synonym" : Wording.count(room, "synonym");
        String fixedWord = Wording.quote(requireNonNull(fixed.byNumber().get(number)));
        String message = "The game will not know %s: the format has room for %s of %s, and ScottKit refuses more."
                .formatted(unknown, synonyms, fixedWord);
        diagnostics.add(Diagnostic.warning(word.span(), message)
                .withFix("Remove " + Wording.quote(word.text()), new TextEdit(word.whole(), "")));
    }

    private void checkClashes(List<String> builtIn, List<Draft.Term> words, WordGroups groups, Vocabulary vocabulary) {
        Map<String, Integer> groupOf = new HashMap<>();
        for (int group = 0; group < groups.all().size(); group++) {
            for (Draft.Term word : groups.all().get(group)) {
                groupOf.put(lowered(word.text()), group);
            }
        }
        Map<String, String> firstByCut = new HashMap<>();
        builtIn.forEach(word -> firstByCut.put(vocabulary.cut(word), word));
        Set<String> seen = new HashSet<>();
        List<Draft.Term> inOrder = words.stream()
                .sorted(Comparator.comparingInt(word -> word.span().start()))
                .toList();
        for (Draft.Term word : inOrder) {
            String cut = vocabulary.cut(word.text());
            if (word.text().equals(cut) || !seen.add(lowered(word.text()))) {
                continue;
            }
            String first = firstByCut.putIfAbsent(cut, word.text());
            Integer group = groupOf.get(lowered(word.text()));
            boolean areSynonyms = first != null && group != null && group.equals(groupOf.get(lowered(first)));
            if (first != null && !areSynonyms && !areOneWord(lowered(first), lowered(word.text()), vocabulary)) {
                diagnostics.add(Diagnostic.warning(
                        word.span(),
                        "With wordlen %d, the game cannot tell %s from %s. Raise wordlen, or choose another word."
                                .formatted(
                                        compilation.data().header().wordLength(),
                                        Wording.quote(word.text()),
                                        Wording.quote(first))));
            }
        }
    }

    /** A plural, or a verb cut short, is not a different word. */
    private boolean areOneWord(String one, String other, Vocabulary vocabulary) {
        String shorter = one.length() < other.length() ? one : other;
        String longer = one.length() < other.length() ? other : one;
        return longer.startsWith(shorter)
                && (vocabulary.equals(compilation.verbs())
                        || Set.of("", "s", "es").contains(longer.substring(shorter.length())));
    }

    private static String lowered(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    private void checkCalled(Draft.Term word) {
        Vocabulary nouns = compilation.nouns();
        String first = nouns.groupOf(word.text()).get(0);
        if (first.equals(nouns.cut(word.text()))) {
            return;
        }
        Diagnostic warning =
                Diagnostic.warning(word.span(), "GET and DROP know an item only by the first word of its noungroup.");
        diagnostics.add(draft.nounGroups.all().stream()
                .map(group -> group.get(0).text())
                .filter(head -> nouns.cut(head).equals(first))
                .findFirst()
                .map(warning::meaning)
                .orElse(warning));
    }
}
