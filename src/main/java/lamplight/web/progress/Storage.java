package lamplight.web.progress;

import java.util.List;
import java.util.Optional;

/** Texts by their keys, as a browser keeps them for every page of a site. It may refuse to keep anything. */
public interface Storage {
    Optional<String> get(String key);

    /** Returns whether it was kept. */
    boolean put(String key, String value);

    void remove(String key);

    List<String> keys();
}
