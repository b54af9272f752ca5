package lamplight.language.rename;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import lamplight.language.SourceLoader;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** A game's folder as it might be, with nothing in it but pictures and the script. */
record TrialFolder(NavigableSet<String> pictures, Optional<Source> script) implements SourceLoader {
    @Override
    public Source load(Source from, String path) throws UnreadableException {
        return script.orElseThrow(() -> new UnreadableException(path + " is not there."));
    }

    @Override
    public boolean has(Source from, String path) {
        return pictures.contains(path) || (script.isPresent() && path.endsWith(".js"));
    }

    @Override
    public List<String> list(Source from, String folder) {
        String prefix = folder.equals(".") ? "" : folder;
        return pictures.tailSet(prefix).stream()
                .takeWhile(path -> path.startsWith(prefix))
                .map(path -> path.substring(prefix.length()).split("/", 2)[0])
                .distinct()
                .toList();
    }
}
