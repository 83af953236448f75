package org.jelisp.custom.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.jelisp.syntax.Printer;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FacesTest {
  private static final Display DARK = Display.colorTerminal(256, true);

  private final TestLisp test = new TestLisp();
  private final Faces faces = test.lisp.part(Faces.class);

  @BeforeEach
  void defineFaces() {
    test.eval(
        """
        (defface parent '((((class color) (min-colors 88) (background dark)) :foreground "pink")
                          (((class color)) :foreground "red")
                          (t :inverse-video t))
          "")
        (defface child '((default :inherit (nowhere parent))
                         (((supports :slant italic)) :slant italic)
                         (t :underline t))
          "")
        """);
  }

  private static String show(Map<Attribute, Object> attributes) {
    return attributes.entrySet().stream()
        .map(entry -> entry.getKey().keyword() + " " + Printer.prin1(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private String resolve(String face, Display display) {
    return show(faces.resolve(test.lisp.intern(face), display));
  }

  @Test
  void theDisplayPicksTheClauseOfEachInheritedFace() {
    assertThat(resolve("child", DARK)).isEqualTo(":slant italic :foreground \"pink\"");
    assertThat(resolve("child", Display.colorTerminal(8, true)))
        .isEqualTo(":slant italic :foreground \"red\"");
  }

  @Test
  void ownAttributesLeaveInheritanceOpen() {
    assertThat(show(faces.own(test.lisp.intern("child"), DARK)))
        .isEqualTo(":slant italic :inherit (nowhere parent)");
  }

  @Test
  void directChangesShowOnAnyDisplay() {
    test.eval("(set-face-bold 'parent t)");
    assertThat(resolve("parent", DARK)).isEqualTo(":weight bold :foreground \"pink\"");
  }

  @Test
  void aSpecCanBePreviewed() {
    assertThat(show(faces.resolveSpec(test.read("((t :inherit parent :bold t))"), DARK)))
        .isEqualTo(":weight bold :foreground \"pink\"");
  }

  @Test
  void colorsAreExact() {
    assertThat(faces.rgb("Dark Orange")).hasValue(0xff8c00);
    assertThat(faces.rgb("#123")).hasValue(0x112233);
    assertThat(faces.rgb("zork")).isEmpty();
  }
}
