package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lamplight.language.SourceLoader;
import lamplight.text.FileAddress;
import lamplight.text.Source;

/** Finds the pictures that a computed name can come to. It looks only in the folders that the name can lead into. */
public final class ComputedPictures {
    private static final int DEEPEST_FOLDER = 8;

    /** A counter with no end is followed past this many steps in a row that have no picture. */
    private static final int WIDEST_GAP = 4;

    /** Asking the disk which names are folders would slow every key in a crowded one. */
    private static final Pattern EXTENSION = Pattern.compile("\\.[a-zA-Z]\\w{2,3}$");

    private record Folder(List<String> pictures, List<String> folders) {}

    private final Source main;
    private final SourceLoader loader;
    private final PathMatcher matcher = new PathMatcher();
    private final Map<String, Folder> folders = new HashMap<>();
    private final Map<Values, List<String>> found = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    public ComputedPictures(Source main, SourceLoader loader) {
        this.main = main;
        this.loader = loader;
    }

    public List<String> fitting(Values address) {
        return found.computeIfAbsent(address, unused -> {
            Map<Integer, List<String>> bySteps = new TreeMap<>();
            search(address, "", 0, bySteps);
            List<String> paths = new ArrayList<>();
            int reached = 0;
            for (Map.Entry<Integer, List<String>> each : bySteps.entrySet()) {
                if (each.getKey() <= reached + 1 + WIDEST_GAP) {
                    reached = each.getKey();
                    paths.addAll(each.getValue());
                }
            }
            return List.copyOf(paths);
        });
    }

    private void search(Values address, String prefix, int depth, Map<Integer, List<String>> bySteps) {
        Folder folder = folders.computeIfAbsent(prefix, this::list);
        String fixed = matcher.longestFixedPiece(address);
        for (String path : folder.pictures()) {
            if (path.contains(fixed)) {
                matcher.stepsTo(address, path)
                        .ifPresent(steps -> bySteps.computeIfAbsent(steps, unused -> new ArrayList<>())
                                .add(path));
            }
        }
        for (String inner : folder.folders()) {
            if (depth < DEEPEST_FOLDER && matcher.canStartWith(address, inner + "/")) {
                search(address, inner + "/", depth + 1, bySteps);
            }
        }
    }

    private Folder list(String prefix) {
        Folder folder = new Folder(new ArrayList<>(), new ArrayList<>());
        for (String name : loader.list(main, prefix.isEmpty() ? "." : prefix)) {
            if (FileAddress.isPicture(name)) {
                folder.pictures().add(prefix + name);
            } else if (!EXTENSION.matcher(name).find()) {
                folder.folders().add(prefix + name);
            }
        }
        seen.addAll(folder.pictures());
        return folder;
    }

    /** Every picture in the folders that were looked in, whether or not it fitted. */
    public Set<String> seen() {
        return seen;
    }
}
