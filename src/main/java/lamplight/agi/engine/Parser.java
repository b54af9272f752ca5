package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;
import lamplight.agi.model.Vocabulary;

/** The words of the last line that was entered. */
final class Parser {
    private static final int MOST_WORDS = 10;

    private record Word(String text, int group) {}

    private final State state;
    private final Vocabulary vocabulary;
    private final List<Word> words = new ArrayList<>();
    private String lastLine = "";

    Parser(State state, Vocabulary vocabulary) {
        this.state = state;
        this.vocabulary = vocabulary;
    }

    void parse(String line) {
        lastLine = line;
        words.clear();
        String rest = line.toLowerCase(Locale.ROOT)
                .replaceAll("['`\"-]", "")
                .replaceAll("[ ,.?!();:\\[\\]{}]+", " ")
                .strip();
        while (!rest.isEmpty() && words.size() < MOST_WORDS) {
            String word = rest;
            while (!vocabulary.groups().containsKey(word) && word.contains(" ")) {
                word = word.substring(0, word.lastIndexOf(' '));
            }
            Integer group = vocabulary.groups().get(word);
            if (group == null && !word.equals("a") && !word.equals("i")) {
                words.add(new Word(word, Vocabulary.IGNORED));
                state.set(Var.UNKNOWN_WORD, words.size());
                break;
            }
            if (group != null && group != Vocabulary.IGNORED) {
                words.add(new Word(word, group));
            }
            rest = rest.substring(word.length()).strip();
        }
        state.set(Flag.HAVE_INPUT, !words.isEmpty());
        state.set(Flag.HAVE_MATCH, false);
    }

    /** The state has been copied already. A line that is yet to be answered is read again if the vocabulary differs. */
    void copyFrom(Parser other) {
        lastLine = other.lastLine;
        words.addAll(other.words);
        if (state.is(Flag.HAVE_INPUT) && !vocabulary.equals(other.vocabulary)) {
            boolean wasMatched = state.is(Flag.HAVE_MATCH);
            state.set(Var.UNKNOWN_WORD, 0);
            parse(lastLine);
            state.set(Flag.HAVE_MATCH, wasMatched);
        }
    }

    /** A word that was kept, counted from 0. */
    String word(int number) {
        return number >= 0 && number < words.size() ? words.get(number).text() : "";
    }

    boolean said(int[] groups) {
        boolean matches = state.is(Flag.HAVE_INPUT) && !state.is(Flag.HAVE_MATCH) && !words.isEmpty() && fits(groups);
        if (matches) {
            state.set(Flag.HAVE_MATCH, true);
        }
        return matches;
    }

    private boolean fits(int[] groups) {
        for (int i = 0; i < groups.length; i++) {
            if (groups[i] == Vocabulary.REST_OF_LINE) {
                return true;
            }
            if (i == words.size()
                    || groups[i] == Vocabulary.IGNORED
                    || (groups[i] != Vocabulary.ANY_WORD
                            && groups[i] != words.get(i).group())) {
                return false;
            }
        }
        return groups.length == words.size();
    }
}
