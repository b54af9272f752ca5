package lamplight.testing;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lamplight.agi.Agi;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.model.Bytes;
import lamplight.language.Analysis;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;

/** The files of an AGI game, all in one folder that is only in memory. */
public final class AgiFolder implements SourceLoader {
    private final Map<String, byte[]> files = new TreeMap<>();

    public AgiFolder with(String name, String text) {
        return with(name, Bytes.encode(text));
    }

    public AgiFolder with(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    public void without(String name) {
        files.remove(name);
    }

    public static byte[] hex(String pairs) {
        return HexFormat.of().parseHex(pairs.replaceAll("\\s", ""));
    }

    public static String hex(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }

    public Source source(String name) {
        return new Source(new Origin(name), Bytes.decode(files.get(name)));
    }

    public Analysis analyse(String name) {
        return new Agi().newAnalyser().analyse(source(name), this);
    }

    public AgiGame build() {
        Analysis analysis = analyse("RM0.CG");
        return (AgiGame) analysis.game().orElseThrow(() -> new AssertionError(Games.errors(analysis)));
    }

    @Override
    public Source load(Source from, String path) {
        return source(new Origin(path).fileName());
    }

    @Override
    public List<String> list(Source from, String folder) {
        return folder.equals(".") ? List.copyOf(files.keySet()) : List.of();
    }

    @Override
    public byte[] bytes(Source from, String path) {
        return files.get(new Origin(path).fileName());
    }
}
