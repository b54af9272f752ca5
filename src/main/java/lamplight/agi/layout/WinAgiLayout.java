package lamplight.agi.layout;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lamplight.agi.compiler.CompilerSettings;
import lamplight.agi.compiler.Definition;
import lamplight.agi.compiler.ReservedNames;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Kind;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.FanStrings;
import lamplight.agi.syntax.Token;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** WinAGI's layout: a compiled game, and a {@code .wag} file that names each resource, and so each logic's source. */
public final class WinAgiLayout implements ProjectLayout {
    public static final String USUAL_EXTENSION = "lgc";

    private static final String GLOBALS = "globals.txt";
    private static final List<String> PROJECT_FOLDERS = List.of(ProjectFiles.HERE, ProjectFiles.ABOVE, "../..");

    private final ProjectFiles files;
    private final String folder;
    private final Optional<Source> projectFile;
    private final WagFile wag;

    private WinAgiLayout(ProjectFiles files, String folder, Optional<Source> projectFile) {
        this.files = files;
        this.folder = folder;
        this.projectFile = projectFile;
        wag = projectFile.map(WagFile::read).orElse(WagFile.NONE);
    }

    /** A source of WinAGI's whose project file is lost still has the usual settings. */
    public static Optional<WinAgiLayout> around(ProjectFiles files) throws UnreadableException {
        Source main = files.main();
        if (main.origin().extension().equals(WagFile.EXTENSION)) {
            return Optional.of(new WinAgiLayout(files, ProjectFiles.HERE, Optional.of(main)));
        }
        for (String folder : PROJECT_FOLDERS) {
            Optional<String> path = projectFileIn(files, folder);
            if (path.isPresent()) {
                WinAgiLayout layout = new WinAgiLayout(files, folder, Optional.of(files.load(path.get())));
                if (layout.reachesHere()) {
                    return Optional.of(layout);
                }
            }
        }
        return main.origin().extension().equals(USUAL_EXTENSION)
                ? Optional.of(new WinAgiLayout(files, ProjectFiles.ABOVE, Optional.empty()))
                : Optional.empty();
    }

    /** The path of the nearest project file, which is found without reading any. */
    public static Optional<String> nearestProjectFile(ProjectFiles files) {
        return PROJECT_FOLDERS.stream()
                .flatMap(folder -> projectFileIn(files, folder).stream())
                .findFirst();
    }

    private static Optional<String> projectFileIn(ProjectFiles files, String folder) {
        return files.namesIn(folder).stream()
                .filter(name -> new Origin(name).extension().equals(WagFile.EXTENSION))
                .findFirst()
                .map(name -> folder + "/" + name);
    }

    /** A project two folders up is this one only if it keeps its sources two folders down. */
    private boolean reachesHere() {
        return !folder.contains("/") || namedSourceFolder().matches(".+[\\\\/].+");
    }

    /** Whether the folder that it was found from is its own, or that of its sources. */
    public boolean hasFilesHere() {
        return folder.equals(ProjectFiles.HERE) || sourceFolder().equals(ProjectFiles.HERE);
    }

    public Optional<Source> projectFile() {
        return projectFile;
    }

    @Override
    public Dialect dialect() {
        return wag.is("General", "SierraSyntax", false) ? Dialect.SIERRA : Dialect.FAN;
    }

    private String namedSourceFolder() {
        return wag.general("ResDir").map(Span::text).orElse("src");
    }

    /** The way up and down again is not taken, since a file would then have two names. */
    @Override
    public String sourceFolder() {
        Optional<String> named = files.find(folder, namedSourceFolder());
        boolean isHere = projectFile.isEmpty()
                || (!folder.equals(ProjectFiles.HERE)
                        && named.filter(path -> files.isSameFolder(path, ProjectFiles.HERE))
                                .isPresent());
        return isHere ? ProjectFiles.HERE : named.orElse(folder + "/" + namedSourceFolder());
    }

    @Override
    public Optional<String> gameFolder() {
        StudioLayout plain = new StudioLayout(files);
        return projectFile.isPresent() ? Optional.of(folder).filter(plain::isGame) : plain.gameFolder();
    }

    @Override
    public boolean isLogic(String name) {
        return new Origin(name).extension().equalsIgnoreCase(extension())
                && (!extension().equalsIgnoreCase("txt") || isSourceOfALogic(name));
    }

    private boolean isSourceOfALogic(String name) {
        return IntStream.range(0, Resources.MOST)
                .anyMatch(logic -> fileOf(logic).equalsIgnoreCase(name));
    }

    private String extension() {
        return wag.general("SourceFileExt")
                .map(span -> span.text().replaceFirst("^\\.", ""))
                .orElse(USUAL_EXTENSION);
    }

    @Override
    public SortedMap<Integer, String> sources(Resources compiled) {
        String sources = sourceFolder();
        SortedMap<Integer, String> paths = new TreeMap<>();
        for (int logic : numbersOf(ResourceKind.LOGIC, compiled)) {
            files.find(sources, fileOf(logic)).ifPresent(path -> paths.put(logic, path));
        }
        return paths;
    }

    @Override
    public String pathOf(int logic) {
        return sourceFolder() + "/" + fileOf(logic);
    }

    private String fileOf(int logic) {
        return idOf(ResourceKind.LOGIC, logic) + "." + extension().toLowerCase(Locale.ROOT);
    }

    /** The resources that the game has, and then any others that have a section and an id of their own. */
    private List<Integer> numbersOf(ResourceKind kind, Resources compiled) {
        List<Integer> numbers = new ArrayList<>(compiled.of(kind).keySet());
        Set<String> ids = numbers.stream().map(number -> idOf(kind, number)).collect(toCollection(HashSet::new));
        for (int number = 0; number < Resources.MOST; number++) {
            if (wag.has(sectionOf(kind, number)) && ids.add(idOf(kind, number))) {
                numbers.add(number);
            }
        }
        return numbers;
    }

    private static String sectionOf(ResourceKind kind, int number) {
        return Wording.capitalise(kind.name().toLowerCase(Locale.ROOT)) + number;
    }

    public String idOf(ResourceKind kind, int number) {
        return wag.value(sectionOf(kind, number), "ID").map(Span::text).orElse(sectionOf(kind, number));
    }

    public String descriptionOf(int logic) {
        Optional<Span> description = wag.value(sectionOf(ResourceKind.LOGIC, logic), "Description");
        return description.map(span -> FanStrings.read(span.text(), false)).orElse("");
    }

    public boolean isRoom(int logic) {
        return wag.is(sectionOf(ResourceKind.LOGIC, logic), "IsRoom", false);
    }

    public Encoding codePage() {
        return wag.codePage();
    }

    public CompilerSettings.WinAgi settings(Resources compiled) throws UnreadableException {
        List<Definition> names = new ArrayList<>();
        if (wag.is("Includes", "IncludeIDs", true)) {
            for (ResourceKind kind : ResourceKind.values()) {
                numbersOf(kind, compiled).forEach(number -> names.add(nameOf(kind, number)));
            }
        }
        if (wag.is("General", "UseResNames", true) && wag.is("Includes", "IncludeReserved", true)) {
            names.addAll(ReservedNames.ALL);
            names.addAll(namesOfTheGame(compiled.inventory()));
        }
        Optional<String> globals = files.find(wag.isFromVersion3() ? sourceFolder() : folder, GLOBALS)
                .filter(path -> wag.is("Includes", "IncludeGlobals", true));
        return new CompilerSettings.WinAgi(
                names, globals.isPresent() ? Optional.of(files.load(globals.get())) : Optional.empty(), codePage());
    }

    private Definition nameOf(ResourceKind kind, int number) {
        Kind kindOfName = kind == ResourceKind.LOGIC ? Kind.LOGIC : Kind.NUM;
        Optional<Span> place = wag.value(sectionOf(kind, number), "ID");
        return new Definition(idOf(kind, number), kindOfName, number, List.of(), Optional.empty(), place);
    }

    private List<Definition> namesOfTheGame(Inventory inventory) {
        int items = Math.max(0, inventory.items().size() - (wag.isFromVersion3() ? 0 : 1));
        return List.of(
                textOf("gameID", "GameID"),
                textOf("gameVersionMsg", "GameVersion"),
                textOf("gameAboutMsg", "About"),
                Definition.of("numberOfItems", Kind.NUM, items, List.of()));
    }

    private Definition textOf(String name, String key) {
        Span value = wag.general(key).orElse(projectFile.orElse(files.main()).at(0));
        return Definition.ofText(name, new Token(Token.Sort.STRING, value.text(), value));
    }
}
