package lamplight.agi.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lamplight.agi.decompiler.Decompiler;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.WinAgiLayout;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.text.Encoding;

/** The sources of the logics that have none on disk. A logic is decompiled again only if it has changed. */
final class DecompiledSources {
    private record Entry(Bytes resource, Optional<String> source) {}

    private final Map<Integer, Entry> entries = new HashMap<>();
    private Resources last = Resources.empty();
    private Decompiler decompiler = new Decompiler(last.vocabulary(), last.inventory());

    /** Says which game the logics are taken from. */
    void use(Resources compiled) {
        if (!compiled.vocabulary().equals(last.vocabulary())
                || !compiled.inventory().equals(last.inventory())) {
            entries.clear();
            decompiler = new Decompiler(compiled.vocabulary(), compiled.inventory());
        }
        last = compiled;
    }

    /** Its characters are those that the project's code page gives to the bytes. */
    Optional<String> of(int logic, ProjectLayout layout) {
        Optional<String> source = of(logic);
        if (layout instanceof WinAgiLayout winAgi && winAgi.codePage() != Encoding.CODE_PAGE_437) {
            return source.map(
                    text -> new String(Bytes.encode(text), winAgi.codePage().charset()));
        }
        return source;
    }

    Optional<String> of(int logic) {
        try {
            Bytes resource = last.get(ResourceKind.LOGIC, logic);

            Entry known = entries.get(logic);
            if (known == null || !known.resource().equals(resource)) {
                known = new Entry(resource, decompiler.decompile(logic, resource));
                entries.put(logic, known);
            }
            return known.source();
        } catch (AgiException staleEntry) {
            return Optional.empty();
        }
    }
}
