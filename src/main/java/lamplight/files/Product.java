package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** Facts about this copy of Lamplight, and the files that it carries inside. */
public final class Product {
    private Product() {}

    /** The installed program is a module, and the jar has a manifest. */
    public static String version() {
        return Optional.ofNullable(Product.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Product.class.getPackage().getImplementationVersion()))
                .orElse("(development build)");
    }

    /** Whether a text is in one of Lamplight's own formats, which all start with its name. */
    public static boolean wrote(String text) {
        return text.startsWith("Lamplight ");
    }

    /** A text that is packed with the program, such as {@code samples/starter.sck}. */
    public static String text(String path) {
        return new String(bytes(path), UTF_8);
    }

    public static byte[] bytes(String path) {
        try (InputStream in = Product.class.getResourceAsStream("/lamplight/" + path)) {
            return requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
