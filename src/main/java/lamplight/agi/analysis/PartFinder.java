package lamplight.agi.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import lamplight.agi.format.Palette;
import lamplight.agi.format.Volumes;
import lamplight.agi.layout.ProjectFiles;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.WinAgiLayout;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.language.FolderGames.Part;
import lamplight.text.UnreadableException;

/** Tells what a file is to the AGI game around it, from the names of that game's files. Nothing is compiled. */
final class PartFinder {
    private final ProjectFiles files;
    private final String name;

    /** The file in question is the project's main one. */
    PartFinder(ProjectFiles files) {
        this.files = files;
        name = files.main().origin().fileName();
    }

    Optional<Part> find() {
        Matcher resource = ResourceCollector.OWN_FILE.matcher(name.replaceFirst("(?i)\\.priority", ""));
        try {
            if (!resource.matches()) {
                return partOfCompiledGame();
            }
            boolean isLogic = resource.group(1).equalsIgnoreCase(ResourceKind.LOGIC.prefix);
            return !isLogic || standsInForSource(Integer.parseInt(resource.group(2)))
                    ? Optional.of(Part.ORIGINAL)
                    : Optional.empty();
        } catch (UnreadableException damagedProjectFile) {
            return Optional.of(Part.ORIGINAL);
        }
    }

    /** A compiled logic is only output, unless a game takes it for want of its source. */
    private boolean standsInForSource(int logic) throws UnreadableException {
        ProjectLayout layout = ProjectLayout.around(files);
        Set<Integer> written = layout.sources(Resources.empty()).keySet();
        files.lookAround(layout.sourceFolder());
        return !written.isEmpty()
                && !written.contains(logic)
                && files.foldersOf(ResourceKind.LOGIC).stream()
                        .anyMatch(folder -> files.isSameFolder(folder, ProjectFiles.HERE));
    }

    private Optional<Part> partOfCompiledGame() throws UnreadableException {
        List<String> names = files.namesIn(ProjectFiles.HERE);
        if (!Volumes.partsAmong(names).contains(name)) {
            return Optional.empty();
        }
        ProjectLayout layout = ProjectLayout.around(files);
        boolean isLaidOver = layout.gameFolder().equals(Optional.of(ProjectFiles.HERE));
        if (isProjectHere(layout) && (isLaidOver || isReadBySources(layout))) {
            return Optional.of(Part.ORIGINAL);
        }
        if (Volumes.isGame(names)) {
            return Optional.of(Part.EXPORTED);
        }
        return Palette.numberOf(name).map(palette -> Part.ORIGINAL);
    }

    /** A project that is above or beside this folder does not count. */
    private static boolean isProjectHere(ProjectLayout layout) {
        return !layout.sourceFolder().contains(ProjectFiles.ABOVE)
                && (layout instanceof WinAgiLayout
                        || !layout.sources(Resources.empty()).isEmpty());
    }

    /** Sources that need no compiled game still take its palettes, and its words and items if they list none. */
    private boolean isReadBySources(ProjectLayout layout) {
        files.lookAround(layout.sourceFolder());
        return switch (name.toUpperCase(Locale.ROOT)) {
            case Volumes.WORDS -> files.findNearby(GameLists.WORDS).isEmpty();
            case Volumes.OBJECT -> files.findNearby(GameLists.OBJECTS).isEmpty();
            default -> Palette.numberOf(name).isPresent();
        };
    }
}
