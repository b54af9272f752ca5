package lamplight.language.page;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Publication;
import lamplight.language.SourceLoader;
import lamplight.language.pictures.ComputedPictures;
import lamplight.language.pictures.ScriptAddresses;
import lamplight.language.pictures.ScriptValues;
import lamplight.language.pictures.Values;
import lamplight.text.FileAddress;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.StyleSheet;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/**
 * Finds the files beside a game that go into its page, and warns of those that are missing. Only pictures and fonts in
 * the game's folder are taken, so that a game from elsewhere cannot have the author's other files published.
 */
public final class PageFileFinder {
    private static final String ADVICE =
            " Name any that it needs with " + Wording.quote(PageSettings.FILE.signature()) + ".";

    private final Source main;
    private final List<Source> sources;
    private final SourceLoader loader;
    private final Diagnostics warnings;
    private final Optional<Source> style;
    private final Optional<Source> script;
    private final Set<String> pictures = new LinkedHashSet<>();
    private final Set<String> styleFiles = new LinkedHashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Set<String> linkedOutside = new LinkedHashSet<>();
    private final List<Publication.Naming> namings = new ArrayList<>();
    private final Map<Values, Publication.Naming> firstNamings = new HashMap<>();

    /** Each name that could not be followed, with how it ends. */
    private final Map<Span, String> guesses = new LinkedHashMap<>();

    private final ComputedPictures computed;

    /** The main file comes first. */
    public PageFileFinder(List<Source> sources, SourceLoader loader, Diagnostics warnings) {
        this.main = sources.get(0);
        this.sources = sources;
        this.loader = loader;
        this.warnings = warnings;
        computed = new ComputedPictures(main, loader);
        style = readBeside(main.origin().stem() + ".css");
        script = readBeside(scriptName());
    }

    public String scriptName() {
        return main.origin().stem() + ".js";
    }

    public Optional<Source> script() {
        return script;
    }

    private Optional<Source> readBeside(String name) {
        try {
            return loader.has(main, name) && isInside(name, main.at(0))
                    ? Optional.of(loader.load(main, name))
                    : Optional.empty();
        } catch (UnreadableException e) {
            warnings.add(Diagnostic.warning(main.at(0), e.getMessage() + " The page will be without it."));
            return Optional.empty();
        }
    }

    private boolean isInside(String path, Span place) {
        if (!loader.isLinkedOutside(main, path)) {
            return true;
        }
        linkedOutside.add(path);
        warn(
                place,
                "A link leads to " + Wording.quote(path)
                        + " outside the game's folder, so the page will be without it.");
        return false;
    }

    /** Takes some files that are there. One that has been taken already needs no second look. */
    private Publication.Naming take(List<String> paths, Set<String> into, Span place, boolean isComputed) {
        List<String> inside = paths.stream()
                .filter(path -> into.contains(path) || isInside(path, place))
                .toList();
        into.addAll(inside);
        Publication.Naming naming = new Publication.Naming(place, isComputed, inside);
        namings.add(naming);
        return naming;
    }

    /** Takes the picture that an image tag or a setting names. */
    public void addPicture(String address, Span place) {
        localPath(address, place).ifPresent(path -> {
            if (!FileAddress.isPicture(path)) {
                warn(place, Wording.quote(path) + " is not named as a picture is, such as \"hall.png\".");
            } else if (loader.has(main, path)) {
                take(List.of(path), pictures, place, false);
            } else {
                missing.add(path);
                warnings.add(warnings.suggest(Diagnostic.warning(place, absence(path)), picturesNear(path)));
            }
        });
    }

    /** Takes the pictures that an address can come to, given what finds the values of its path. */
    public void addComputed(String address, Span place, Function<String, Values> values) {
        localPath(address, place).ifPresent(path -> {
            Values paths = values.apply(path);
            takeFitting(paths, place);
            if (computed.fitting(paths).isEmpty()) {
                warn(place, "No picture beside the game has a name like " + Wording.quote(path) + ".");
            } else if (paths.isGuess()) {
                guesses.put(place, path.substring(path.lastIndexOf('}') + 1));
            }
        });
    }

    /** A large game may have one address in every room, and its pictures are taken at the first. */
    private void takeFitting(Values address, Span place) {
        Publication.Naming first = firstNamings.get(address);
        if (first == null) {
            firstNamings.put(address, take(computed.fitting(address), pictures, place, true));
        } else {
            namings.add(new Publication.Naming(place, true, first.paths()));
        }
    }

    private Optional<String> localPath(String address, Span place) {
        Optional<String> path = FileAddress.pathOf(address);
        if (path.isEmpty() && !FileAddress.isElsewhere(address)) {
            warn(place, Wording.quote(address) + " is outside the game's folder, so the page will be without it.");
        }
        return path;
    }

    private static String absence(String path) {
        return "There is no " + (FileAddress.isPicture(path) ? "picture " : "file ") + Wording.quote(path)
                + " beside the game.";
    }

    private List<String> picturesNear(String path) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        return loader.list(main, folder.isEmpty() ? "." : folder).stream()
                .filter(FileAddress::isPicture)
                .map(name -> folder + name)
                .toList();
    }

    /** Code may put a folder before a name, so a name is missing only if nothing that was found ends with it. */
    private void addPicturesOf(ScriptValues scripts, List<Span> supplied) {
        ScriptAddresses addresses = new ScriptAddresses(scripts);
        Set<String> found = supplied.stream().map(Span::text).collect(toCollection(HashSet::new));
        for (ScriptAddresses.Computed each : addresses.computed()) {
            takeFitting(each.address(), each.place());
        }
        addresses.computed().stream()
                .map(ScriptAddresses.Computed::address)
                .distinct()
                .forEach(address -> found.addAll(computed.fitting(address)));
        for (ScriptAddresses.Named each : addresses.named()) {
            localPath(each.address(), each.place()).ifPresent(path -> {
                boolean getsFolder = !each.isShown() && !noneEndsWith(found, "/" + path);
                if (loader.has(main, path) && !getsFolder) {
                    take(List.of(path), pictures, each.place(), false);
                } else if (noneEndsWith(found, path)) {
                    missing.add(path);
                    warn(each.place(), absence(path));
                }
            });
        }
        for (ScriptAddresses.Computed each : addresses.computed()) {
            if (each.isGuessed()) {
                guesses.put(each.place(), each.ending());
            } else if (FileAddress.isPicture(each.ending())
                    && noneEndsWith(found, each.ending())
                    && !addresses.namesAnotherSite()) {
                warn(each.place(), "No picture was found that this name can come to." + ADVICE);
            }
        }
        Set<String> names = supplied.stream().map(Span::text).collect(toSet());
        guesses.forEach((place, ending) -> {
            if (noneEndsWith(names, ending)) {
                warn(place, "A part of this name cannot be worked out, so pictures may be left out." + ADVICE);
            }
        });
    }

    private static boolean noneEndsWith(Set<String> paths, String ending) {
        return paths.stream().noneMatch(path -> path.endsWith(ending));
    }

    private void addStyleFile(Span address) {
        localPath(address.text(), address).ifPresent(path -> {
            if (FileAddress.mediaType(path).isEmpty()) {
                warn(address, Wording.quote(path) + " is not a picture or a font, so the page will be without it.");
            } else if (loader.has(main, path)) {
                take(List.of(path), styleFiles, address, false);
            } else {
                missing.add(path);
                warn(address, absence(path));
            }
        });
    }

    /** A style sheet or a script is not one of the game's sources, so its faults are shown at the game's start. */
    private void warn(Span place, String message) {
        warnings.add(
                sources.contains(place.source())
                        ? Diagnostic.warning(place, message)
                        : Diagnostic.warning(main.at(0), place.place() + ": " + message));
    }

    /** Takes the pictures that the settings name, and returns those names. */
    private List<Span> addNamedBy(SettingValues settings) {
        List<Span> names =
                new ArrayList<>(settings.place(PageSettings.COVER).stream().toList());
        names.addAll(settings.roomPictures().values());
        names.addAll(settings.files());
        names.forEach(name -> addPicture(name.text(), name));
        return names;
    }

    /** Adds what the settings, the style sheet and the scripts name. */
    public Publication finish(Publication.Details details, SettingValues settings, ScriptValues scripts) {
        Stream<Span> usableNames =
                addNamedBy(settings).stream().filter(name -> usable(name).isPresent());
        style.ifPresent(sheet -> new StyleSheet(sheet).addresses().forEach(this::addStyleFile));
        addPicturesOf(scripts, settings.files());
        Map<String, String> roomPictures = new LinkedHashMap<>();
        settings.roomPictures().forEach((room, name) -> usable(name).ifPresent(path -> roomPictures.put(room, path)));
        Publication.Files files = new Publication.Files(
                settings.place(PageSettings.COVER).flatMap(this::usable),
                roomPictures,
                style,
                script,
                List.copyOf(pictures),
                List.copyOf(styleFiles),
                List.copyOf(missing),
                List.copyOf(linkedOutside),
                List.copyOf(namings),
                Set.copyOf(computed.seen()));
        Set<Span> used = Stream.concat(settings.inEffect(), usableNames).collect(toSet());
        return new Publication(details, files, settings.releasesSource(), used, warnings.inOrderOf(sources));
    }

    private Optional<String> usable(Span name) {
        return FileAddress.isElsewhere(name.text())
                ? Optional.of(name.text())
                : FileAddress.pathOf(name.text()).filter(pictures::contains);
    }
}
