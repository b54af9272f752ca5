package lamplight.agi.layout;

import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.agi.model.Resources;
import lamplight.agi.syntax.Dialect;
import lamplight.text.Origin;

/** Sierra's layout: {@code RMn.CG} files, with the rest beside them or in folders beside theirs. */
public final class SierraLayout implements ProjectLayout {
    private static final Pattern NUMBER = Pattern.compile("\\D*0*(\\d{1,3})(?!\\d).*");

    private static final Pattern USUAL_NAME = Pattern.compile("(?i)rm\\d+\\.cg");

    private final ProjectFiles files;

    public SierraLayout(ProjectFiles files) {
        this.files = files;
    }

    @Override
    public Dialect dialect() {
        return Dialect.SIERRA;
    }

    @Override
    public String sourceFolder() {
        return files.namesIn(ProjectFiles.HERE).stream().anyMatch(this::isLogic)
                ? ProjectFiles.HERE
                : files.findNearby("SRC").orElse(ProjectFiles.HERE);
    }

    @Override
    public Optional<String> gameFolder() {
        return Optional.empty();
    }

    @Override
    public boolean isLogic(String name) {
        return new Origin(name).extension().equals("cg");
    }

    boolean hasSources() {
        return files.namesIn(sourceFolder()).stream().anyMatch(this::isLogic);
    }

    /** Of several files with one number, the one whose name starts with RM wins. */
    @Override
    public SortedMap<Integer, String> sources(Resources compiled) {
        Comparator<String> preference = Comparator.comparing(
                        (String name) -> !USUAL_NAME.matcher(name).matches())
                .thenComparing(Comparator.naturalOrder());
        String folder = sourceFolder();
        SortedMap<Integer, String> paths = new TreeMap<>();
        for (String name : files.namesIn(folder).stream()
                .filter(this::isLogic)
                .sorted(preference)
                .toList()) {
            Matcher number = NUMBER.matcher(name);
            if (number.matches() && Integer.parseInt(number.group(1)) < Resources.MOST) {
                paths.putIfAbsent(Integer.valueOf(number.group(1)), folder + "/" + name);
            }
        }
        return paths;
    }

    @Override
    public String pathOf(int logic) {
        return sourceFolder() + "/RM" + logic + ".CG";
    }
}
