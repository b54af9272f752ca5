package lamplight.agi.layout;

import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Dialect;

/** AGI Studio's layout: a compiled game, with {@code logicN.txt} files in its {@code src} folder. */
public final class StudioLayout implements ProjectLayout {
    private static final String SOURCE_FOLDER = "src";
    private static final Pattern LOGIC = Pattern.compile("(?i)logic(\\.\\d{1,3}|\\d{1,3}\\.txt)");

    private final ProjectFiles files;

    public StudioLayout(ProjectFiles files) {
        this.files = files;
    }

    public static boolean namesLogic(String name) {
        return LOGIC.matcher(name).matches();
    }

    /** Where a new project has a logic's source, from its own folder. */
    public static String newPathOf(int logic) {
        return SOURCE_FOLDER + "/" + fileOf(logic);
    }

    private static String fileOf(int logic) {
        return "logic" + logic + ".txt";
    }

    @Override
    public Dialect dialect() {
        return Dialect.FAN;
    }

    @Override
    public String sourceFolder() {
        Optional<String> below = files.find(ProjectFiles.HERE, SOURCE_FOLDER);
        if (isLogic(files.main().origin().fileName())) {
            return ProjectFiles.HERE;
        }
        if (below.filter(this::hasSourcesIn).isEmpty()
                && (hasSourcesIn(ProjectFiles.HERE) || !isGame(ProjectFiles.HERE))) {
            return ProjectFiles.HERE;
        }
        return below.orElse(ProjectFiles.HERE + "/" + SOURCE_FOLDER);
    }

    @Override
    public Optional<String> gameFolder() {
        return Stream.of(ProjectFiles.HERE, ProjectFiles.ABOVE)
                .filter(this::isGame)
                .findFirst()
                .filter(this::isMaster);
    }

    /** Sources that have their own words, and are not in a game's {@code src}, are whole. A game near them is only an export. */
    private boolean isMaster(String game) {
        String sources = sourceFolder();
        return files.find(sources, "WORDS.TXT").isEmpty()
                || files.find(game, SOURCE_FOLDER)
                        .filter(folder -> files.isSameFolder(folder, sources))
                        .isPresent();
    }

    /** A project whose volumes have been left out is still known by its directories. */
    boolean isGame(String folder) {
        return Volumes.isGame(files.namesIn(folder))
                || files.find(folder, ResourceKind.LOGIC.directory).isPresent();
    }

    @Override
    public boolean isLogic(String name) {
        return namesLogic(name);
    }

    public boolean hasSources() {
        return hasSourcesIn(sourceFolder());
    }

    private boolean hasSourcesIn(String folder) {
        return files.namesIn(folder).stream().anyMatch(this::isLogic);
    }

    @Override
    public SortedMap<Integer, String> sources(Resources compiled) {
        String folder = sourceFolder();
        SortedMap<Integer, String> paths = new TreeMap<>();
        files.namesIn(folder).stream()
                .filter(this::isLogic)
                .map(name -> Integer.valueOf(name.replaceAll("\\D", "")))
                .filter(logic -> logic < Resources.MOST)
                .forEach(logic -> namesOf(logic)
                        .flatMap(name -> files.find(folder, name).stream())
                        .findFirst()
                        .ifPresent(path -> paths.put(logic, path)));
        return paths;
    }

    /** In the order in which AGI Studio looks for them. */
    private static Stream<String> namesOf(int logic) {
        return Stream.of(String.format(Locale.ROOT, "logic.%03d", logic), "logic." + logic, fileOf(logic));
    }

    @Override
    public String pathOf(int logic) {
        return sourceFolder() + "/" + fileOf(logic);
    }
}
