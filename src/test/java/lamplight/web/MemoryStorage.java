package lamplight.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lamplight.web.progress.Storage;

/** A browser's storage, which can run out of room. */
final class MemoryStorage implements Storage {
    private final Map<String, String> texts = new TreeMap<>();
    private int capacity = Integer.MAX_VALUE;

    /** Leaves room for so many more characters. With fewer than none, even what has been removed cannot be put back. */
    void leaveRoom(int characters) {
        capacity = size() + characters;
    }

    void makeRoom() {
        capacity = Integer.MAX_VALUE;
    }

    private int size() {
        return texts.entrySet().stream()
                .mapToInt(entry -> entry.getKey().length() + entry.getValue().length())
                .sum();
    }

    Map<String, String> contents() {
        return Map.copyOf(texts);
    }

    @Override
    public Optional<String> get(String key) {
        return Optional.ofNullable(texts.get(key));
    }

    @Override
    public boolean put(String key, String value) {
        int growth = value.length() - get(key).map(String::length).orElse(-key.length());
        if (size() + growth > capacity) {
            return false;
        }
        texts.put(key, value);
        return true;
    }

    @Override
    public void remove(String key) {
        texts.remove(key);
    }

    @Override
    public List<String> keys() {
        return List.copyOf(texts.keySet());
    }
}
