package lamplight.agi.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.agi.format.Volumes;
import lamplight.agi.layout.ProjectFiles;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.SierraLayout;
import lamplight.agi.layout.StudioLayout;
import lamplight.agi.layout.TokenCache;
import lamplight.agi.layout.WagFile;
import lamplight.agi.layout.WinAgiLayout;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Dialect;
import lamplight.ide.search.Found;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.FolderGames;
import lamplight.language.SourceLoader;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Finds the game in an AGI folder, and recovers the sources that it lacks. */
public final class AgiFolders implements FolderGames {
    private static final Pattern FAN_MAIN_FILE =
            Pattern.compile("(?i)(.+?)[\\\\/](?:(?:src[\\\\/])?logic(?:0\\.txt|\\.0+)|[^\\\\/]*\\.wag)");

    @Override
    public Optional<Found> find(Source inFolder, SourceLoader loader) {
        ProjectFiles files = filesAround(inFolder, loader);
        Optional<Found> ofWinAgi = winAgiGame(files);
        if (ofWinAgi.isPresent()) {
            return ofWinAgi;
        }
        StudioLayout studio = new StudioLayout(files);
        if (studio.hasSources()) {
            return Optional.of(startingAt(studio, true));
        }
        if (Volumes.isGame(files.namesIn(ProjectFiles.HERE))) {
            return Optional.of(startingAt(studio, false));
        }
        SierraLayout sierra = new SierraLayout(files);
        return sierra.sources(Resources.empty()).containsKey(0)
                ? Optional.of(startingAt(sierra, true))
                : Optional.empty();
    }

    @Override
    public Optional<Part> partAt(Source file, SourceLoader loader) {
        return new PartFinder(filesAround(file, loader)).find();
    }

    /** A project file that cannot be read leaves a compiled game. */
    private static Optional<Found> winAgiGame(ProjectFiles files) {
        try {
            return WinAgiLayout.around(files)
                    .filter(WinAgiLayout::hasFilesHere)
                    .flatMap(layout -> WinAgiLayout.nearestProjectFile(files)
                            .map(path -> new Found(path, firstSourceOf(layout), true)));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static Found startingAt(ProjectLayout layout, boolean hasSources) {
        String first = firstSourceOf(layout);
        return new Found(first, first, hasSources);
    }

    private static String firstSourceOf(ProjectLayout layout) {
        SortedMap<Integer, String> sources = layout.sources(Resources.empty());
        boolean canDecompile = layout.gameFolder().isPresent() && layout.dialect() == Dialect.FAN;
        return sources.isEmpty() || (canDecompile && !sources.containsKey(0))
                ? layout.pathOf(0)
                : requireNonNull(sources.get(sources.firstKey()));
    }

    @Override
    public Optional<Origin> folderOf(Origin mainFile) {
        Matcher path = FAN_MAIN_FILE.matcher(mainFile.path());
        return path.matches() ? Optional.of(new Origin(path.group(1))) : Optional.empty();
    }

    @Override
    public boolean isProjectFile(Origin origin) {
        return origin.extension().equals(WagFile.EXTENSION);
    }

    @Override
    public Optional<String> standIn(Origin folder, List<String> names) {
        if (!Volumes.isGame(names)) {
            return Optional.empty();
        }
        return Optional.of("""
                [ %s is a compiled game. Press Run (F5) to play it.
                [ Its map is drawn from its code, and Game > Preview Resources shows its pictures, views and sounds.
                %%game "%s"
                """.formatted(
                        folder.fileName(), folder.path().replace("\\", "\\\\").replace("\"", "\\\"")));
    }

    @Override
    public Optional<String> unwrittenSource(Source missing, SourceLoader loader) {
        try {
            ProjectFiles files = filesAround(missing, loader);
            ProjectLayout layout = ProjectLayout.around(files);
            if (layout.dialect() != Dialect.FAN || layout.gameFolder().isEmpty()) {
                return Optional.empty();
            }
            Resources compiled = compiledGame(files, layout.gameFolder().get());
            Set<Integer> written = layout.sources(compiled).keySet();
            for (int logic : compiled.of(ResourceKind.LOGIC).keySet()) {
                if (!written.contains(logic)
                        && loader.originOf(missing, layout.pathOf(logic)).equals(missing.origin())) {
                    DecompiledSources sources = new DecompiledSources();
                    sources.use(compiled);
                    return sources.of(logic, layout);
                }
            }
            return Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Decompiled> decompile(Source inFolder, SourceLoader loader) throws UnreadableException {
        ProjectFiles files = filesAround(inFolder, loader);
        List<String> names = files.namesIn(ProjectFiles.HERE);
        if (!Volumes.isGame(names)) {
            return Optional.empty();
        }
        Resources compiled = compiledGame(files, ProjectFiles.HERE);
        Map<String, byte[]> project = new TreeMap<>();
        for (String path : files.dataFiles()) {
            project.put(new Origin(path).fileName(), files.bytes(path));
        }
        DecompiledSources sources = new DecompiledSources();
        sources.use(compiled);
        List<String> losses = new ArrayList<>();
        for (int logic : compiled.of(ResourceKind.LOGIC).keySet()) {
            sources.of(logic)
                    .ifPresentOrElse(
                            text -> project.put(StudioLayout.newPathOf(logic), Bytes.encode(text)),
                            () -> losses.add("Logic " + logic
                                    + " is damaged, or has code that no source gives, so it stays as it is."));
        }
        return Optional.of(new Decompiled(project, losses));
    }

    /** The encoding of a game's sources is code page 437, unless a WinAGI project has another. */
    public static Optional<Encoding> encodingOf(Source file, SourceLoader loader) {
        if (file.origin().extension().equals(WagFile.EXTENSION)) {
            return Optional.empty();
        }
        ProjectFiles files = filesAround(file, loader);
        Optional<String> projectFile = WinAgiLayout.nearestProjectFile(files);
        try {
            if (projectFile.isPresent()) {
                return WagFile.read(files.load(projectFile.get())).encodingOfSources();
            }
        } catch (UnreadableException e) {
            // The analysis reports it.
        }
        return Optional.of(Encoding.CODE_PAGE_437);
    }

    private static ProjectFiles filesAround(Source source, SourceLoader loader) {
        return new ProjectFiles(source, loader, new TokenCache());
    }

    private static Resources compiledGame(ProjectFiles files, String folder) throws UnreadableException {
        Diagnostics problems = new Diagnostics();
        Resources compiled = new ResourceCollector(files, problems, new HashMap<>())
                .compiledGame(folder, files.main().at(0));
        Optional<Diagnostic> error = problems.inOrderOf(List.of()).stream()
                .filter(Diagnostic::isError)
                .findFirst();
        if (error.isPresent()) {
            throw new UnreadableException(error.get().message());
        }
        return compiled;
    }
}
