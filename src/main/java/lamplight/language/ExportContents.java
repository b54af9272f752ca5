package lamplight.language;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamplight.text.Origin;
import lamplight.text.Wording;

/**
 * What went into an export, for its author to look over.
 *
 * @param files as paths from the game's folder
 * @param remark in what state they went in
 */
public record ExportContents(List<String> files, String remark) {
    public static ExportContents ofPage(Analysis analysis) {
        Publication page = analysis.publication().orElseThrow();
        List<String> taken = new ArrayList<>(page.files().all());
        taken.removeAll(page.files().missing());
        return of(analysis, taken, page.keepsComments() ? "with all comments" : "without comments");
    }

    public static ExportContents ofCompiled(Analysis analysis) {
        return of(analysis, List.of(), "compiled");
    }

    public static ExportContents ofFolder(Analysis analysis) {
        return of(analysis, analysis.dataFiles(), "compiled");
    }

    private static ExportContents of(Analysis analysis, List<String> dataFiles, String remark) {
        Origin main = analysis.sources().get(0).origin();
        String folder =
                main.path().substring(0, main.path().length() - main.fileName().length());
        Stream<String> sources = analysis.sources().stream()
                .map(source -> source.origin().path())
                .map(path -> path.startsWith(folder) ? path.substring(folder.length()) : path);
        List<String> files = Stream.concat(sources, dataFiles.stream())
                .map(path -> path.replace('\\', '/').replaceFirst("^\\./", ""))
                .distinct()
                .toList();
        return new ExportContents(files, remark);
    }

    /** Such as "2 files went in, without comments". */
    public String heading() {
        return Wording.count(files.size(), "file") + " went in, " + remark;
    }

    public String sentence() {
        return heading() + ": " + String.join(", ", files) + ".";
    }
}
