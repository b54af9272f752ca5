package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamplight.language.SourceLoader;
import lamplight.text.FileAddress;
import lamplight.text.Source;

/** Finds the pictures that a computed name can come to. It looks only in the folders that the name can lead into. */
public final class ComputedPictures {
    private static final int DEEPEST_FOLDER = 8;

    private record Folder(List<String> pictures, List<String> others) {}

    private final Source main;
    private final SourceLoader loader;
    private final PathMatcher matcher;
    private final Map<String, Folder> folders = new HashMap<>();
    private final Map<Values, List<String>> found = new IdentityHashMap<>();
    private final Set<String> seen = new HashSet<>();

    public ComputedPictures(Source main, SourceLoader loader) {
        this.main = main;
        this.loader = loader;
        matcher = new PathMatcher(path -> loader.has(main, path));
    }

    public List<String> fitting(Values address) {
        return found.computeIfAbsent(address, unused -> List.copyOf(fitting(address, "", 0)));
    }

    private List<String> fitting(Values address, String prefix, int depth) {
        Folder folder = folders.computeIfAbsent(prefix, this::list);
        List<String> paths = new ArrayList<>();
        folder.pictures().stream()
                .filter(path -> matcher.canName(address, path))
                .forEach(paths::add);
        for (String other : folder.others()) {
            if (depth < DEEPEST_FOLDER && matcher.canLeadInto(address, other)) {
                paths.addAll(fitting(address, other + "/", depth + 1));
            }
        }
        return paths;
    }

    private Folder list(String prefix) {
        Folder folder = new Folder(new ArrayList<>(), new ArrayList<>());
        for (String name : loader.list(main, prefix.isEmpty() ? "." : prefix)) {
            (FileAddress.isPicture(name) ? folder.pictures() : folder.others()).add(prefix + name);
        }
        seen.addAll(folder.pictures());
        return folder;
    }

    /** Every picture in the folders that were looked in, whether or not it fitted. */
    public Set<String> seen() {
        return seen;
    }
}
