package lamplight.web.progress;

import java.util.List;
import java.util.Optional;

/** The part of a storage whose keys start alike. */
record StorageFolder(Storage whole, String prefix) implements Storage {
    static StorageFolder named(String name, Storage whole) {
        return new StorageFolder(whole, name.replace("%", "%25").replace("/", "%2F") + "/");
    }

    @Override
    public Optional<String> get(String key) {
        return whole.get(prefix + key);
    }

    @Override
    public boolean put(String key, String value) {
        return whole.put(prefix + key, value);
    }

    @Override
    public void remove(String key) {
        whole.remove(prefix + key);
    }

    @Override
    public List<String> keys() {
        return whole.keys().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .sorted()
                .toList();
    }
}
