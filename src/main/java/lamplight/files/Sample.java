package lamplight.files;

import java.util.List;

/** A game that is packed with the program. */
public record Sample(String file, String title, String blurb) {
    public static List<Sample> all() {
        return Product.text("samples/index.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| ", -1))
                .map(fields -> new Sample(fields[0], fields[1], fields[2]))
                .toList();
    }
}
