package lamplight.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamplight.text.Origin;

/**
 * A game that is packed with the program.
 *
 * @param file the one to open
 * @param companions the other files in its folder, if it is a game of many
 */
public record Sample(String file, String title, String blurb, List<String> companions) {
    public static List<Sample> all() {
        return table("index.txt").stream()
                .map(fields -> new Sample(
                        fields.get(0),
                        fields.get(1),
                        fields.get(2),
                        fields.stream()
                                .skip(3)
                                .flatMap(names -> Stream.of(names.split(" ")))
                                .toList()))
                .toList();
    }

    /** The fields of each line of a list in the samples' folder. */
    static List<List<String>> table(String file) {
        return Product.text("samples/" + file)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" \\| ", -1)))
                .toList();
    }

    /** Copies a game of many files into a new folder, and returns the file to open. */
    public Path copyInto(Path parent) throws IOException {
        String own = file.substring(0, file.indexOf('/'));
        String main = new Origin(file).fileName();
        Path folder = Folders.unused(parent, own);
        Folders.fill(
                folder,
                Stream.concat(Stream.of(main), companions.stream())
                        .collect(Collectors.toMap(name -> name, name -> Product.bytes("samples/" + own + "/" + name))));
        return folder.resolve(main);
    }
}
