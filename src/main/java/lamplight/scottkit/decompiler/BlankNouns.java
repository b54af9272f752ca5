package lamplight.scottkit.decompiler;

import java.util.Collections;
import lamplight.language.Diagnostics;
import lamplight.language.SourceLoader;
import lamplight.language.page.SettingValues;
import lamplight.language.parsing.ParsedFile;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Drafter;
import lamplight.scottkit.compiler.GameCompiler;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/**
 * In ScottFree a missing noun matches a blank entry, if the list has one, and so a verb alone is answered differently.
 * The compiler pads the nouns to the length of the verbs, which may add blanks that the original lacks, or the reverse.
 */
final class BlankNouns {
    /** No player can type it, and no other line uses it. */
    private static final String FILLER = "\"  \"";

    private BlankNouns() {}

    /** The lines to add to a game's source so that it has a blank noun just if the game does. */
    static String correction(GameData original, String source) {
        Diagnostics ignored = new Diagnostics();
        SourceLoader noIncludes = (from, path) -> {
            throw new UnreadableException(path + " cannot be included here.");
        };
        Draft draft = new Drafter(
                        ParsedFile.empty(new ScottParser())::update, noIncludes, new SettingValues(ignored), ignored)
                .draft(new Source(new Origin("decompiled"), source));
        Compilation compiled = new GameCompiler(draft, ignored).compile();
        int blanks = Collections.frequency(compiled.data().nouns(), "");
        boolean needsBlank = original.nouns().lastIndexOf("") > 0;
        if (needsBlank == (blanks > 0) || compiled.nouns().size() >= Slot.PAIR_BASE) {
            return "";
        }
        String keeping = "action " + WordList.UNTYPEABLE + " ";
        if (needsBlank) {
            return "\n# In ScottFree, a verb typed alone gets this blank noun.\n\n" + keeping + "\"\"\n";
        }
        // The action's own verb may make the lists one longer.
        return "\n# Filler. In ScottFree, a blank noun would change the answer to a verb typed alone.\n\n" + keeping
                + FILLER + "\nnoungroup" + (" " + FILLER).repeat(blanks + 1) + "\n";
    }
}
