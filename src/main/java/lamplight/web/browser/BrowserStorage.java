package lamplight.web.browser;

import java.util.List;
import java.util.Optional;
import lamplight.web.progress.Storage;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The browser's local storage. A browser may refuse even a look at it, and the game must still play. */
final class BrowserStorage implements Storage {
    @Override
    public Optional<String> get(String key) {
        return Optional.ofNullable(read(key));
    }

    @Override
    public boolean put(String key, String value) {
        return write(key, value);
    }

    @Override
    public void remove(String key) {
        erase(key);
    }

    @Override
    public List<String> keys() {
        return List.of(allKeys());
    }

    @JSBody(params = "key", script = "try { return localStorage.getItem(key); } catch (refused) { return null; }")
    private static native @Nullable String read(String key);

    @JSBody(
            params = {"key", "value"},
            script = "try { localStorage.setItem(key, value); return true; } catch (refused) { return false; }")
    private static native boolean write(String key, String value);

    @JSBody(params = "key", script = "try { localStorage.removeItem(key); } catch (refused) {}")
    private static native void erase(String key);

    @JSBody(script = "try { return Object.keys(localStorage); } catch (refused) { return []; }")
    private static native String[] allKeys();
}
