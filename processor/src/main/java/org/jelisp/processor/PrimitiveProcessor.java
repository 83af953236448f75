package org.jelisp.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Writes, for each class with primitives, a dispatcher with one {@code switch}, and a {@code
 * .subrs} file that lists the primitives for the image builder. So start-up links no lambdas and
 * loads only the classes that a script uses.
 */
@SupportedAnnotationTypes("org.jelisp.eval.Primitive")
public final class PrimitiveProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Map<TypeElement, List<PrimitiveMethod>> byClass = new LinkedHashMap<>();
    for (TypeElement annotation : annotations) {
      for (Element method : round.getElementsAnnotatedWith(annotation)) {
        String doc = processingEnv.getElementUtils().getDocComment(method);
        if (doc == null) {
          fail("A primitive needs Javadoc, which is its docstring", method);
        } else if (method.getEnclosingElement() instanceof TypeElement owner) {
          List<PrimitiveMethod> methods = byClass.computeIfAbsent(owner, key -> new ArrayList<>());
          methods.add(new PrimitiveMethod((ExecutableElement) method, methods.size(), doc));
        }
      }
    }
    byClass.forEach(this::write);
    return false;
  }

  private void write(TypeElement owner, List<PrimitiveMethod> methods) {
    String packageName = processingEnv.getElementUtils().getPackageOf(owner).toString();
    String table = owner.getSimpleName() + "_Subrs";
    var filer = processingEnv.getFiler();
    try (Writer source = filer.createSourceFile(packageName + "." + table, owner).openWriter();
        Writer index =
            filer
                .createResource(
                    StandardLocation.CLASS_OUTPUT,
                    packageName,
                    owner.getSimpleName() + ".subrs",
                    owner)
                .openWriter()) {
      source.write(tableSource(packageName, table, owner.toString(), methods));
      for (PrimitiveMethod method : methods) {
        index.write(method.indexLine(packageName + "." + table));
      }
    } catch (IOException e) {
      fail("Cannot write the table of primitives: " + e.getMessage(), owner);
    }
  }

  private static String tableSource(
      String packageName, String table, String owner, List<PrimitiveMethod> methods) {
    boolean hasState = methods.stream().anyMatch(method -> !method.isStatic());
    StringBuilder direct = new StringBuilder();
    StringBuilder spread = new StringBuilder();
    for (PrimitiveMethod method : methods) {
      (method.isDirect() ? direct : spread).append(method.switchCase(owner));
    }
    return """
        package %s;

        import org.jelisp.data.*;
        import org.jelisp.data.buffers.*;
        import org.jelisp.data.errors.*;
        import org.jelisp.data.lists.*;
        import org.jelisp.data.text.*;
        import org.jelisp.eval.Interpreter;
        import org.jelisp.eval.SubrTable;

        @javax.annotation.processing.Generated("org.jelisp.processor.PrimitiveProcessor")
        public final class %s extends SubrTable {
          private final Interpreter lisp;
          %s

          public %2$s(Interpreter lisp) {
            this.lisp = lisp;
            %s
          }

          @Override
          public Object call(int id, Object a, Object b, Object c, Object d) {
            switch (id) {
        %s      default: throw new IllegalArgumentException();
            }
          }

          @Override
          public Object call(int id, Object[] arguments) {
            switch (id) {
        %s      default: throw new IllegalArgumentException();
            }
          }
        }
        """
        .formatted(
            packageName,
            table,
            hasState ? "private final " + owner + " owner;" : "",
            hasState ? "owner = lisp.part(" + owner + ".class);" : "",
            direct,
            spread);
  }

  private void fail(String message, Element place) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, place);
  }
}
