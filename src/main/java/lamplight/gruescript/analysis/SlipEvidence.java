package lamplight.gruescript.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lamplight.text.Characters;
import lamplight.text.NearWords;
import lamplight.text.Source;

/** Weighs whether a tag, property or variable that does nothing was meant for another, or is the author's own. */
final class SlipEvidence {
    /** Below this, a changed letter usually makes another word. */
    private static final int SHORTEST_WITH_WRONG_LETTER = 4;

    /** Words that are one letter from a name that the engine knows, and are more likely meant than mistyped. */
    private static final Set<String> ORDINARY_WORDS = Set.of("""
            bark dank lark mark park  born corn horn morn torn sworn warn won word work worm  smart star stare stark
            tart  alike live olive  made mare mate maze mole mule pale sale tale  quilt quit  potable  bearable
            tearable  core scare scone scorn shore snore sore spore store  head help herd hold  boom doom roof rooms
            root zoom  things think  verbs  directions  fame game names same tame  lock  deaf
            """.strip().split("\\s+"));

    private final String text;

    SlipEvidence(Source source) {
        this.text = source.text();
    }

    static boolean resembles(String name, String other) {
        if (!NearWords.areOneSlipApart(name, other) || ORDINARY_WORDS.contains(name)) {
            return false;
        }
        boolean isAnotherShortWord = name.length() == other.length()
                && name.length() < SHORTEST_WITH_WRONG_LETTER
                && !lettersOf(name).equals(lettersOf(other));
        return !isAnotherShortWord && !areNumbered(name, other);
    }

    /** As {@code line1} and {@code line2} are. */
    static boolean areNumbered(String name, String other) {
        int differs = Arrays.mismatch(name.toCharArray(), other.toCharArray());
        if (name.length() == other.length()) {
            return isDigitAt(name, differs) && isDigitAt(other, differs);
        }
        return isDigitAt(name.length() > other.length() ? name : other, differs);
    }

    private static boolean isDigitAt(String name, int position) {
        return position < name.length() && Character.isDigit(name.charAt(position));
    }

    private static List<Integer> lettersOf(String name) {
        return name.toLowerCase(Locale.ROOT).chars().sorted().boxed().toList();
    }

    /** A word that the author also writes in prose, or as another kind of name, is seldom a slip. */
    boolean isWrittenElsewhere(Usage usage) {
        int found = 0;
        for (int at = Characters.indexOfName(text, usage.name, 0);
                at >= 0 && found <= usage.count();
                at = Characters.indexOfName(text, usage.name, at + 1)) {
            boolean isInComment = Characters.startOfComment(text, text.lastIndexOf('\n', at) + 1) < at;
            found += isInComment ? 0 : 1;
        }
        return found > usage.count();
    }

    /** Of two spellings of one name, whether the first is the likelier to be right. Neither may be. */
    boolean prefers(Usage one, Usage other) {
        boolean isElsewhere = isWrittenElsewhere(one);
        return isElsewhere == isWrittenElsewhere(other) ? one.count() > other.count() : isElsewhere;
    }
}
