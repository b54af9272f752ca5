package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.language.SourceLoader;
import lamplight.text.FileAddress;
import lamplight.text.Source;

/** Finds the pictures that a computed name can come to. It looks only in the folders that the name can lead into. */
public final class ComputedPictures {
    private static final int DEEPEST_FOLDER = 8;

    /** Asking the disk which names are folders would slow every key in a crowded one. */
    private static final Pattern EXTENSION = Pattern.compile("\\.[a-zA-Z]\\w*$");

    private record Folder(List<String> pictures, List<String> folders) {}

    private final Source main;
    private final SourceLoader loader;
    private final PathMatcher matcher;
    private final Map<String, Folder> folders = new HashMap<>();
    private final IdentityHashMap<Values, List<String>> found = new IdentityHashMap<>();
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
        List<String> paths = new ArrayList<>(matcher.named(address, folder.pictures()));
        for (String inner : folder.folders()) {
            if (depth < DEEPEST_FOLDER && matcher.canLeadInto(address, inner)) {
                paths.addAll(fitting(address, inner + "/", depth + 1));
            }
        }
        return paths;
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
