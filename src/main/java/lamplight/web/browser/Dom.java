package lamplight.web.browser;

import java.util.List;
import java.util.Optional;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;
import org.teavm.jso.dom.xml.NodeList;

/** Makes and finds the page's elements. */
final class Dom {
    private Dom() {}

    static HTMLElement byId(String id) {
        return HTMLDocument.current().getElementById(id);
    }

    static Optional<String> textArea(String id) {
        HTMLElement area = byId(id);
        return area == null ? Optional.empty() : Optional.of(((HTMLTextAreaElement) area).getValue());
    }

    static HTMLElement emptied(String id) {
        HTMLElement element = byId(id);
        element.clear();
        return element;
    }

    static HTMLElement add(HTMLElement parent, String tag, String className) {
        HTMLElement child = HTMLDocument.current().createElement(tag);
        child.setClassName(className);
        parent.appendChild(child);
        return child;
    }

    static HTMLElement add(HTMLElement parent, String tag, String className, String html) {
        HTMLElement child = add(parent, tag, className);
        setHtml(child, html);
        return child;
    }

    /** Pictures that were packed into the page take the place of their files, before the browser can ask for those. */
    static void setHtml(HTMLElement element, String html) {
        String withPictures = html;
        NodeList<? extends HTMLElement> packed = HTMLDocument.current().querySelectorAll("body > data");
        for (int i = 0; i < packed.getLength() && html.indexOf('<') >= 0; i++) {
            String name = packed.get(i).getAttribute("title");
            for (String opening : List.of("=\"", "='", "=")) {
                withPictures = withPictures.replace(
                        opening + name, opening + packed.get(i).getAttribute("value"));
            }
        }
        element.setInnerHTML(withPictures);
    }

    static HTMLElement button(HTMLElement parent, String name, String html, Runnable work) {
        HTMLElement button = add(parent, "button", "", html);
        button.setAttribute("type", "button");
        button.setAttribute("name", name);
        button.addEventListener("click", event -> work.run());
        return button;
    }

    static void onSubmit(HTMLElement form, Runnable work) {
        form.addEventListener("submit", event -> {
            event.preventDefault();
            work.run();
        });
    }

    static HTMLElement root() {
        return HTMLDocument.current().getDocumentElement();
    }
}
