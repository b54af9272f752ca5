package lamplight.agi.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.agi.format.ImageConverter;
import lamplight.agi.format.Palette;
import lamplight.agi.format.View;
import lamplight.agi.format.Volumes;
import lamplight.agi.layout.ProjectFiles;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.SourceLoader;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Finds a game's pictures, views, sounds, palettes and ready-made logics: in a compiled game, as Sierra's files, or as PNG files. */
final class ResourceCollector {
    private static final int LONGEST_LIST = 200;
    static final Pattern OWN_FILE =
            Pattern.compile("(?i)(RM|PIC|VIEW|SND)\\.(\\d{1,3})(?:(?:\\.(\\d{1,3})x(\\d{1,3}))?(\\.png))?");

    /** What some PNG files were made into. Making it is slow, so it is kept while they stay the same. */
    record Converted(List<Integer> fingerprint, Bytes resource) {}

    private final ProjectFiles project;
    private final Diagnostics diagnostics;
    private final Map<String, Converted> conversions;

    ResourceCollector(ProjectFiles project, Diagnostics diagnostics, Map<String, Converted> conversions) {
        this.project = project;
        this.diagnostics = diagnostics;
        this.conversions = conversions;
    }

    /** What is wrong with it is reported at the place. */
    Resources compiledGame(String folder, Span place) {
        try {
            Map<String, Bytes> files = new HashMap<>();
            for (String name : Volumes.partsAmong(project.namesIn(folder))) {
                files.put(name.toUpperCase(Locale.ROOT), new Bytes(name, project.bytes(folder + "/" + name)));
            }
            Bytes items = files.get(Volumes.OBJECT);
            if (items != null && Inventory.tryToRead(items).isEmpty()) {
                diagnostics.add(
                        Diagnostic.warning(place, items.name() + " is not a list of items, so the game has none."));
            }
            Resources compiled = Volumes.read(files);
            reportMisplaced(Volumes.misplacedIn(files), compiled, place);
            return compiled;
        } catch (UnreadableException | AgiException e) {
            diagnostics.add(Diagnostic.error(place, String.valueOf(e.getMessage())));
            return Resources.empty();
        }
    }

    /** Many games list a resource or two that they lost long ago, and still play. One that has lost most cannot. */
    private void reportMisplaced(List<String> labels, Resources compiled, Span place) {
        int all = Arrays.stream(ResourceKind.values())
                .mapToInt(kind -> compiled.of(kind).size())
                .sum();
        if (2 * labels.size() > all) {
            diagnostics.add(Diagnostic.error(
                    place,
                    "The compiled game is damaged: %d of its %d resources are not where its directories say. Are the directories and the volumes from different versions?"
                            .formatted(labels.size(), all)));
        } else if (!labels.isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    place,
                    "The compiled game's directories list " + Wording.excerpt(Wording.list(labels, "and"), LONGEST_LIST)
                            + ", which its volumes do not have."));
        }
    }

    /** AGI Studio exports copies of views under the names that Sierra gave the real ones, so not every project takes them. */
    void addFiles(
            Resources resources,
            Set<Integer> logicsWithSources,
            Map<Integer, String> viewTexts,
            boolean takesCompiledViews) {
        for (ResourceKind kind : ResourceKind.values()) {
            for (String folder : project.foldersOf(kind)) {
                for (String name : project.namesIn(folder)) {
                    Matcher file = OWN_FILE.matcher(name);
                    if (file.matches()
                            && file.group(1).equalsIgnoreCase(kind.prefix)
                            && Integer.parseInt(file.group(2)) < Resources.MOST
                            && (takesCompiledViews || kind != ResourceKind.VIEW || file.group(5) != null)) {
                        int number = Integer.parseInt(file.group(2));
                        if (kind == ResourceKind.LOGIC && logicsWithSources.contains(number)) {
                            continue;
                        }
                        String description = kind == ResourceKind.VIEW ? viewTexts.getOrDefault(number, "") : "";
                        read(kind, folder, file)
                                .ifPresent(data -> resources
                                        .of(kind)
                                        .put(
                                                number,
                                                () -> new Bytes(
                                                        kind.label(number),
                                                        View.described(data.toArray(), description))));
                    }
                }
            }
        }
        addPalettes(resources);
    }

    private void addPalettes(Resources resources) {
        for (int number : Palette.NUMBERS) {
            Optional<String> path = project.findNearby(Palette.fileName(number));
            try {
                if (path.isPresent()) {
                    resources.palettes().put(number, new Bytes(path.get(), project.bytes(path.get())));
                }
            } catch (UnreadableException e) {
                warnOfPalette(number, e.getMessage());
            }
        }
        resources.palettes().forEach((number, file) -> {
            if (Palette.read(file).isEmpty()) {
                warnOfPalette(number, "It is too short to hold sixteen colours.");
            }
        });
    }

    private void warnOfPalette(int number, String reason) {
        diagnostics.add(
                Diagnostic.warning(project.main().at(0), Palette.fileName(number) + " cannot be used. " + reason));
    }

    private Optional<Bytes> read(ResourceKind kind, String folder, MatchResult file) {
        String path = folder + "/" + file.group();
        try {
            byte[] bytes = project.bytes(path);
            if (file.group(5) == null) {
                return Optional.of(new Bytes(path, bytes));
            }
            Optional<String> priorityPath = project.find(folder, kind.prefix + "." + file.group(2) + ".priority.png");
            byte[] priority = priorityPath.isPresent() ? project.bytes(priorityPath.get()) : new byte[0];
            List<Integer> fingerprint = List.of(Arrays.hashCode(bytes), Arrays.hashCode(priority));
            Converted known = conversions.get(path);
            if (known == null || !known.fingerprint().equals(fingerprint)) {
                Optional<SourceLoader.Image> plane = priorityPath.isPresent()
                        ? Optional.of(project.image(priority, priorityPath.get()))
                        : Optional.empty();
                known = new Converted(
                        fingerprint, new Bytes(path, convert(kind, file, project.image(bytes, path), plane)));
                conversions.put(path, known);
            }
            return Optional.of(known.resource());
        } catch (UnreadableException | AgiException e) {
            diagnostics.add(
                    Diagnostic.error(project.main().at(0), file.group() + " cannot be used. " + e.getMessage()));
            return Optional.empty();
        }
    }

    private static byte[] convert(
            ResourceKind kind, MatchResult file, SourceLoader.Image image, Optional<SourceLoader.Image> priority) {
        boolean isSheet = file.group(3) != null;
        return switch (kind) {
            case PICTURE -> ImageConverter.picture(image, priority);
            case VIEW ->
                ImageConverter.view(
                        image,
                        isSheet ? Integer.parseInt(file.group(3)) : image.width(),
                        isSheet ? Integer.parseInt(file.group(4)) : image.height());
            case LOGIC, SOUND -> throw new AgiException("Only a picture or a view can be a PNG file.");
        };
    }
}
