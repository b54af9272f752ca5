package lamplight.agi.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.CompilerSettings;
import lamplight.agi.format.Volumes;
import lamplight.agi.layout.ProjectFiles;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.SierraLayout;
import lamplight.agi.layout.StudioLayout;
import lamplight.agi.layout.WinAgiLayout;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.rooms.LogicDetails;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.language.Cancellation;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Reads what a game's layout says is part of it. What cannot be read is reported at the start of the main source. */
final class ProjectReader {
    private final ProjectFiles project;
    private final ResourceCollector collector;
    private final Diagnostics diagnostics;
    private final ProjectLayout layout;

    ProjectReader(ProjectFiles project, ResourceCollector collector, Diagnostics diagnostics) {
        this.project = project;
        this.collector = collector;
        this.diagnostics = diagnostics;
        layout = findLayout();
        if (!(layout instanceof SierraLayout)) {
            project.lookAround(layout.sourceFolder());
        }
    }

    private ProjectLayout findLayout() {
        try {
            return ProjectLayout.around(project);
        } catch (UnreadableException e) {
            report(e.getMessage() + " If WinAGI 1 wrote it, open the game in a later WinAGI first.");
            return new StudioLayout(project);
        }
    }

    ProjectLayout layout() {
        return layout;
    }

    /** The game that the sources are laid over, which is empty if there is none. */
    Resources compiledGame() {
        Optional<String> folder = layout.gameFolder();
        if (folder.isEmpty()) {
            return namedGame()
                    .map(name -> collector.compiledGame(name.text(), name.span()))
                    .orElseGet(Resources::empty);
        }
        if (!Volumes.isGame(project.namesIn(folder.get()))) {
            report(
                    "The project has no VOL.0, which holds its pictures, views and sounds, so the game cannot be built.");
        }
        return collector.compiledGame(folder.get(), project.main().at(0));
    }

    /** {@code %game} is looked for before anything is compiled, because the logics may need that game's vocabulary. */
    private Optional<Token> namedGame() {
        if (layout.dialect() != Dialect.SIERRA) {
            return Optional.empty();
        }
        Stream<Source> logics = written(Resources.empty()).values().stream();
        return Stream.concat(Stream.of(project.main()), logics)
                .flatMap(source -> gameNamedIn(source).stream())
                .findFirst();
    }

    private Optional<Token> gameNamedIn(Source source) {
        List<Token> tokens = project.tokensOf(source, Dialect.SIERRA);
        for (int at = 0; at < tokens.size() - 1; at++) {
            if (tokens.get(at + 1).sort() == Token.Sort.STRING
                    && Directive.spelled(tokens.get(at).text()).equals(Optional.of(Directive.GAME))) {
                return Optional.of(tokens.get(at + 1));
            }
        }
        return Optional.empty();
    }

    /** As in AGI Studio, a logic that has no source is shown decompiled, until that is saved. */
    SortedMap<Integer, Source> logics(Resources compiled, DecompiledSources decompiled, Cancellation cancellation) {
        SortedMap<Integer, Source> logics = written(compiled);
        if (layout.dialect() == Dialect.SIERRA) {
            return logics;
        }
        decompiled.use(compiled);
        for (int logic : compiled.of(ResourceKind.LOGIC).keySet()) {
            cancellation.throwIfCancelled();
            try {
                if (!logics.containsKey(logic)) {
                    project.loadOr(layout.pathOf(logic), () -> decompiled.of(logic, layout))
                            .ifPresent(source -> logics.put(logic, source));
                }
            } catch (UnreadableException e) {
                report(e.getMessage());
            }
        }
        return logics;
    }

    private SortedMap<Integer, Source> written(Resources compiled) {
        SortedMap<Integer, Source> logics = new TreeMap<>();
        layout.sources(compiled).forEach((logic, path) -> {
            try {
                logics.put(logic, project.load(path));
            } catch (UnreadableException e) {
                report(e.getMessage());
            }
        });
        return logics;
    }

    CompilerSettings settings(Resources resources) {
        Optional<CompilerSettings.WinAgi> added = Optional.empty();
        try {
            if (layout instanceof WinAgiLayout winAgi) {
                added = Optional.of(winAgi.settings(resources));
            }
        } catch (UnreadableException e) {
            report(e.getMessage());
        }
        return new CompilerSettings(layout.dialect(), resources.vocabulary(), resources.inventory(), added);
    }

    Optional<Source> projectFile() {
        return layout instanceof WinAgiLayout winAgi ? winAgi.projectFile() : Optional.empty();
    }

    Map<Integer, LogicDetails> detailsOf(Resources resources) {
        Map<Integer, LogicDetails> details = new HashMap<>();
        if (layout instanceof WinAgiLayout winAgi) {
            for (int logic : resources.of(ResourceKind.LOGIC).keySet()) {
                String id = winAgi.idOf(ResourceKind.LOGIC, logic);
                details.put(logic, new LogicDetails(id, winAgi.descriptionOf(logic), winAgi.isRoom(logic)));
            }
        }
        return details;
    }

    /** Whether the main source is a logic, or else a header that no logic includes. A logic that the game leaves out is told so. */
    boolean isCompiledAlone(Collection<CompilationUnit> logics) {
        Source main = project.main();
        if (GameLists.isList(main.origin()) || projectFile().equals(Optional.of(main))) {
            return false;
        }
        boolean isLogic = layout.isLogic(main.origin().fileName());
        boolean isUsed = logics.stream().anyMatch(unit -> unit.sources.contains(main));
        if (isLogic && !isUsed && !logics.isEmpty() && layout.dialect() == Dialect.FAN) {
            String why = projectFile()
                    .map(file -> "no logic in " + file.origin().fileName() + " has its name as its ID")
                    .orElse("a file such as logic.007 comes before logic7.txt");
            diagnostics.add(Diagnostic.warning(main.at(0), "The game does not use this file, because " + why + "."));
        }
        return isLogic || !isUsed;
    }

    private void report(String message) {
        diagnostics.add(Diagnostic.error(project.main().at(0), message));
    }
}
