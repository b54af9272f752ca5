package lamplight.files;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lamplight.language.Language;
import lamplight.text.Origin;

/**
 * Finds the walkthroughs of the sample or starter that a text was made from. The text itself says which that is, so
 * nothing has to be stored, and an author who has put a game of their own in its place is rid of them.
 */
public final class SampleWalkthroughs {
    /** Shorter lines, such as "tags start", are in every game. */
    private static final int SHORTEST_TELLING_LINE = 16;

    private SampleWalkthroughs() {}

    /** Their texts, by their names. */
    public static Map<String, String> of(String game, Language language) {
        Set<String> lines = tellingLinesOf(game);
        Map<String, String> walkthroughs = new TreeMap<>();
        for (List<String> fields : Sample.table("walkthroughs.txt")) {
            Origin sample = new Origin(fields.get(0));
            if (language.claims(sample) && haveAThirdOf(lines, sample)) {
                for (String name : fields.get(1).split(" ", -1)) {
                    walkthroughs.put(
                            name, Product.text("samples/" + WalkthroughFiles.named(Path.of(sample.path()), name)));
                }
            }
        }
        return walkthroughs;
    }

    private static boolean haveAThirdOf(Set<String> lines, Origin sample) {
        Set<String> own = tellingLinesOf(Product.text("samples/" + sample.path()));
        return 3 * own.stream().filter(lines::contains).count() >= own.size();
    }

    private static Set<String> tellingLinesOf(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> line.length() >= SHORTEST_TELLING_LINE && !line.startsWith("#"))
                .collect(toSet());
    }
}
