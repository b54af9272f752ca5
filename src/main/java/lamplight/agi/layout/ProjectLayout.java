package lamplight.agi.layout;

import java.util.Optional;
import java.util.SortedMap;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Dialect;
import lamplight.text.UnreadableException;

/** Where one of the tools keeps a game's files. Paths are as {@link ProjectFiles} takes them. */
public sealed interface ProjectLayout permits SierraLayout, StudioLayout, WinAgiLayout {
    /** The layout of the game around a source. That source's own name counts for most, as a folder may hold several. */
    static ProjectLayout around(ProjectFiles files) throws UnreadableException {
        String name = files.main().origin().fileName();
        SierraLayout sierra = new SierraLayout(files);
        if (sierra.isLogic(name)) {
            return sierra;
        }
        StudioLayout studio = new StudioLayout(files);
        Optional<WinAgiLayout> winAgi = WinAgiLayout.around(files);
        boolean isStudios = studio.isLogic(name)
                && winAgi.filter(layout -> layout.isLogic(name)).isEmpty();
        if (winAgi.isPresent() && !isStudios) {
            return winAgi.get();
        }
        if (isStudios) {
            return studio;
        }
        if (sierra.hasSources() == studio.hasSources()) {
            return Dialect.of(files.main()) == Dialect.FAN ? studio : sierra;
        }
        return studio.hasSources() ? studio : sierra;
    }

    Dialect dialect();

    String sourceFolder();

    /** The folder of the compiled game that has whatever has no source, if the project keeps one. */
    Optional<String> gameFolder();

    /** Whether a file's name is like those of the logics. */
    boolean isLogic(String name);

    /** The path of each logic's source that is there, by its number. */
    SortedMap<Integer, String> sources(Resources compiled);

    /** Where a logic's source would be, if it had one. */
    String pathOf(int logic);
}
