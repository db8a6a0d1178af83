package org.polymagick.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Writes an {@code Extension} class, named by the option {@code polymagick.extension}, for the declarations in one
 * compilation, and names it as a service. The engine itself needs no service, and asks for its typed methods instead with
 * the option {@code polymagick.methods}.
 */
@SupportedAnnotationTypes({DeclarationProcessor.OPERATOR, DeclarationProcessor.ATTRIBUTE, DeclarationProcessor.FORMAT})
@SupportedOptions({DeclarationProcessor.EXTENSION, DeclarationProcessor.METHODS})
public final class DeclarationProcessor extends AbstractProcessor {
    static final String OPERATOR = "org.polymagick.internal.operator.Operator";
    static final String ATTRIBUTE = "org.polymagick.internal.image.Attribute";
    static final String FORMAT = "org.polymagick.internal.codec.Format";
    static final String EXTENSION = "polymagick.extension";
    static final String METHODS = "polymagick.methods";

    private static final String SERVICE = "META-INF/services/org.polymagick.internal.catalog.Extension";

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (annotations.isEmpty()) {
            return false;
        }
        try {
            List<OperatorModel> operators =
                    declared(round, OPERATOR).stream().map(OperatorModel::of).toList();
            String extension = processingEnv.getOptions().get(EXTENSION);
            if (extension == null) {
                processingEnv
                        .getMessager()
                        .printMessage(Diagnostic.Kind.ERROR, "name the class to write with -A" + EXTENSION + "=");
                return false;
            }
            write(
                    extension,
                    ExtensionSource.of(
                            extension,
                            operators,
                            AttributeModel.of(declared(round, ATTRIBUTE)),
                            declared(round, FORMAT)));
            if (processingEnv.getOptions().containsKey(METHODS)) {
                write("org.polymagick.Operators", MethodsSource.of(operators));
            } else {
                offerAsService(extension);
            }
        } catch (BadDeclaration e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), e.element());
        }
        return false;
    }

    /** In order of their names, so that the output does not depend on the order of the files. */
    private List<Declaration> declared(RoundEnvironment round, String annotation) {
        Elements elements = processingEnv.getElementUtils();
        return round.getElementsAnnotatedWith(elements.getTypeElement(annotation)).stream()
                .map(element -> Declaration.of(element, annotation, elements))
                .sorted(Comparator.comparing(Declaration::simpleName)
                        .thenComparing(declared -> declared.element().toString()))
                .toList();
    }

    private void offerAsService(String className) {
        try (Writer out = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", SERVICE)
                .openWriter()) {
            out.write(className + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(String className, String source) {
        try (Writer out = processingEnv.getFiler().createSourceFile(className).openWriter()) {
            out.write("// Written by polymagick-processor from the declarations. Do not edit.\n" + source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
