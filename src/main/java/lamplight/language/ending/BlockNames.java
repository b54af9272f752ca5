package lamplight.language.ending;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.language.play.Gist;
import lamplight.language.play.TurnBasedGame;

/** Names a game's behaviours, and finds those that were named in an earlier version of the game. */
public final class BlockNames {
    private final List<Gist> gists;

    /** Every trait of each block. Blocks that are alike in every way count as one. */
    private final Map<Gist, BlockName> traits = new HashMap<>();

    public BlockNames(TurnBasedGame game) {
        gists = game.gists();
        Map<String, List<Gist>> byHeading = new HashMap<>();
        for (Gist gist : new LinkedHashSet<>(gists)) {
            byHeading
                    .computeIfAbsent(gist.heading(), heading -> new ArrayList<>())
                    .add(gist);
        }
        for (List<Gist> namesakes : byHeading.values()) {
            for (int i = 0; i < namesakes.size(); i++) {
                traits.put(namesakes.get(i), traitsOf(namesakes.get(i), (i + 1) + "/" + namesakes.size()));
            }
        }
    }

    private static BlockName traitsOf(Gist gist, String position) {
        // The kind of heading counts as logic, so that a verb's block for any thing never passes for its block for one.
        String kind = keywordOf(gist.heading())
                + (gist.heading().length() - gist.heading().replace(" ", "").length());
        return new BlockName(
                gist.heading(),
                position,
                hash(kind, gist.logic().stream().map(BlockNames::keywordOf)),
                hash(kind, gist.logic().stream()),
                hash("", gist.texts().stream()),
                true);
    }

    /** It uses no pattern, because that would bring regular expressions into the page. */
    private static String keywordOf(String line) {
        return line.substring(0, (line + " ").indexOf(' '));
    }

    private static String hash(String kind, Stream<String> lines) {
        int code = (kind + String.join("\n", lines.sorted().toList())).hashCode();
        return Integer.toHexString((code ^ (code >>> 20)) & 0xFFFFF);
    }

    public BlockName of(int behaviour, boolean isWhole) {
        BlockName own = requireNonNull(traits.get(gists.get(behaviour)));
        List<BlockName> others =
                traits.values().stream().filter(other -> !other.equals(own)).toList();
        List<BlockName> namesakes = others.stream()
                .filter(other -> other.heading().equals(own.heading()))
                .toList();
        return new BlockName(
                own.heading(),
                own.position(),
                unlessShared(own, namesakes, BlockName::shape),
                unlessShared(own, namesakes, BlockName::logic),
                unlessShared(own, others, BlockName::words),
                isWhole);
    }

    private static String unlessShared(BlockName own, List<BlockName> others, Function<BlockName, String> trait) {
        return others.stream().map(trait).anyMatch(trait.apply(own)::equals) ? BlockName.SHARED : trait.apply(own);
    }

    /**
     * Whether a behaviour is like enough to a name, and no other is more so. One with other words does not fit while
     * another of its kind stands where the named one stood, since that may be the one that was reworded. Rules that
     * end nothing come and go too often for that.
     */
    public boolean fits(BlockName name, int behaviour, boolean isWhole) {
        BlockName own = requireNonNull(traits.get(gists.get(behaviour)));
        int likeness = name.likenessTo(own);
        boolean isReworded =
                !name.words().equals(BlockName.SHARED) && !name.words().equals(own.words());
        boolean canEnd = gists.get(behaviour).canEndTheGame();
        boolean hasRival = (canEnd || !own.heading().equals(keywordOf(own.heading())))
                && traits.entrySet().stream()
                        .filter(other -> other.getKey().canEndTheGame() == canEnd)
                        .map(Map.Entry::getValue)
                        .anyMatch(other -> !other.equals(own) && name.standsWhere(other));
        return name.isWhole() == isWhole
                && !(isReworded && hasRival)
                && likeness >= BlockName.LEAST_LIKENESS
                && traits.values().stream().allMatch(other -> name.likenessTo(other) <= likeness);
    }
}
