package lamplight.text;

/** Some bytes are not text. The message finishes a sentence that starts with the file's name. */
public final class NotTextException extends Exception {
    NotTextException(String message) {
        super(message);
    }
}
