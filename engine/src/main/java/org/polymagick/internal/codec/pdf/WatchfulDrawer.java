package org.polymagick.internal.codec.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.EmptyGraphicsStackException;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.MissingImageReaderException;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.polymagick.internal.codec.document.Library;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/** Draws a page within the job's limits, and warns of what PDFBox would leave out with only a line in its log. */
final class WatchfulDrawer extends PageDrawer {
    private static final COSName REFERENCE = COSName.getPDFName("Ref");

    private final Job job = Job.current();
    private final String subject;

    WatchfulDrawer(PageDrawerParameters parameters, String subject) throws IOException {
        super(parameters);
        this.subject = subject;
    }

    @Override
    public void processPage(PDPage page) throws IOException {
        page.getContentStreams().forEachRemaining(stream -> isElsewhere(stream.getCOSObject()));
        try {
            super.processPage(page);
        } catch (IOException e) {
            Fault.CORRUPT.warn(subject + " is damaged, and drawn only up to there: " + Library.cause(e));
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        job.checkpoint();
        super.processOperator(operator, operands);
    }

    @Override
    public void showForm(PDFormXObject form) throws IOException {
        if (!isElsewhere(form.getCOSObject())) {
            super.showForm(form);
        }
    }

    @Override
    public void drawImage(PDImage image) throws IOException {
        if (image.getCOSObject() instanceof COSStream stream && isElsewhere(stream)) {
            return;
        } else if (image.isEmpty()) {
            throw new IOException("an image has no data");
        }
        job.limits().checkSize(image.getWidth(), image.getHeight());
        PDImage ready = image instanceof PDImageXObject stored ? Photographs.unpacked(stored, surplus(image)) : image;
        job.limits().checkMemory(4L * ready.getWidth() * ready.getHeight(), "an image on " + subject);
        super.drawImage(ready);
    }

    /** By what factor the image can shrink and still have two samples each way for a pixel of the rendering. */
    private double surplus(PDImage image) {
        AffineTransform square = getGraphics().getTransform();
        square.concatenate(getGraphicsState().getCurrentTransformationMatrix().createAffineTransform());
        double across = image.getWidth() / Math.hypot(square.getScaleX(), square.getShearY());
        double down = image.getHeight() / Math.hypot(square.getShearX(), square.getScaleY());
        return Math.max(1, Math.min(across, down) / 2);
    }

    /** PDFBox opens no other file. A form that refers to one holds a stand-in for it, which is drawn. */
    private boolean isElsewhere(COSStream stream) {
        if (stream.containsKey(COSName.F) || stream.containsKey(REFERENCE)) {
            Fault.POLICY.warn(subject + " links to another file, which is not opened");
        }
        return stream.containsKey(COSName.F);
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException problem) {
        if (problem instanceof MissingImageReaderException) {
            String kind = Library.cause(problem).contains("JBIG2") ? "JBIG2" : "JPEG 2000";
            Fault.UNSUPPORTED.warn(subject + " has a " + kind + " image, which is left out; put "
                    + (kind.equals("JBIG2") ? "jbig2-imageio" : "jai-imageio-jpeg2000") + " on the class path");
        } else if (!(problem instanceof EmptyGraphicsStackException)) {
            // Many writers restore the state once too often, which changes nothing.
            Fault.CORRUPT.warn(subject + " has a damaged part, which is left out: " + Library.cause(problem));
        }
    }
}
