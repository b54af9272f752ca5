package lamplight.web.browser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** What one game keeps in the browser's storage. A browser may refuse to keep anything, and the game must still play. */
final class BrowserStorage {
    private static final String FORMAT = "lamplight.1/";

    private final String prefix;

    BrowserStorage(String gameId) {
        prefix = FORMAT + gameId.replace("%", "%25").replace("/", "%2F") + "/";
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(read(prefix + key));
    }

    /** Returns whether it was kept. */
    boolean put(String key, String value) {
        return write(prefix + key, value);
    }

    /** The rest of each key that starts so. */
    List<String> keysAfter(String start) {
        List<String> names = new ArrayList<>();
        for (String key : keys()) {
            if (key.startsWith(prefix + start)) {
                names.add(key.substring(prefix.length() + start.length()));
            }
        }
        Collections.sort(names);
        return names;
    }

    @JSBody(params = "key", script = "try { return localStorage.getItem(key); } catch (refused) { return null; }")
    private static native @Nullable String read(String key);

    @JSBody(
            params = {"key", "value"},
            script = "try { localStorage.setItem(key, value); return true; } catch (refused) { return false; }")
    private static native boolean write(String key, String value);

    @JSBody(script = "try { return Object.keys(localStorage); } catch (refused) { return []; }")
    private static native String[] keys();
}
