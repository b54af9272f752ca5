package lamplight.scottkit.analysis;

import java.util.List;
import lamplight.language.Diagnostics;
import lamplight.language.Publication;
import lamplight.language.SourceLoader;
import lamplight.language.page.PageFileFinder;
import lamplight.language.page.PageSettings;
import lamplight.language.page.SettingValues;
import lamplight.language.pictures.ScriptValues;
import lamplight.language.pictures.Solver;
import lamplight.language.pictures.Values;
import lamplight.language.script.Code;
import lamplight.scottkit.compiler.Draft;
import lamplight.text.Source;
import lamplight.text.Wording;

/** Finds what goes into a ScottKit game's page. Its texts are not HTML, so only its settings and its script name pictures. */
final class ScottPage {
    private final Diagnostics warnings = new Diagnostics();
    private final SettingValues settings = new SettingValues(warnings);

    SettingValues settings() {
        return settings;
    }

    static List<String> roomsOf(Draft draft) {
        return draft.rooms.stream().map(room -> room.name.text()).toList();
    }

    Publication publication(List<Source> sources, List<String> rooms, SourceLoader loader) {
        Publication.Details details = settings.details(
                settings.text(PageSettings.TITLE)
                        .orElse(Wording.asTitle(sources.get(0).origin().stem())),
                settings.text(PageSettings.AUTHOR).orElse(""),
                settings.text(PageSettings.ID));
        PageFileFinder files = new PageFileFinder(sources, loader, warnings);
        Values names = Values.texts(rooms);
        List<Code> scripts = files.script().map(Code::of).stream().toList();
        return files.finish(details, settings, new ScriptValues(scripts, () -> names, new Solver()));
    }
}
