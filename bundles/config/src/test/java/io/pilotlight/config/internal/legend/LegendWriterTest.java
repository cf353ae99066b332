package io.pilotlight.config.internal.legend;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.legend.Legend;
import io.pilotlight.api.legend.LegendRow;
import io.pilotlight.api.legend.LegendTable;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class LegendWriterTest {

    private static final String TEXT = "a|b <i>&amp;</i> `c` *d* [e](f) \\\r\n# g";

    private final Legend legend = new Legend(
            List.of(new LegendTable(
                    "my_led", TEXT, List.of(new LegendRow("Off", TEXT, "", Optional.empty())), List.of("If " + TEXT))),
            List.of(),
            List.of());

    @Test
    void usersTextStaysTextInMarkdown() {
        String escaped = "a\\|b &lt;i&gt;&amp;amp;&lt;/i&gt; \\`c\\` \\*d\\* \\[e\\](f) \\\\ \\# g";

        assertThat(new MarkdownWriter().write(legend))
                .endsWith(
                        "## " + escaped + " (my_led)",
                        "",
                        "| Shows | Meaning |",
                        "|---|---|",
                        "| Off | " + escaped + " |",
                        "",
                        "If " + escaped);
    }

    @Test
    void anUnderscoreOrAColonIsEscapedOnlyWhereItIsMarkup() {
        assertThat(new MarkdownWriter().escape("_a_ b_c d: :smile: http://e"))
                .isEqualTo("\\_a\\_ b_c d: \\:smile: http\\://e");
    }

    @Test
    void usersTextStaysTextInHtml() throws Exception {
        Document page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(String.join("\n", new HtmlWriter().write(legend)))));

        assertThat(page.getElementsByTagName("i").getLength()).isZero();
        assertThat(page.getElementsByTagName("td").item(1).getTextContent()).isEqualTo(TEXT.replace("\r\n", " "));
    }
}
