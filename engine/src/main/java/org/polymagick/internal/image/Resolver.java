package org.polymagick.internal.image;

import java.util.ServiceLoader;
import org.polymagick.internal.job.Fault;

/** Finds the images that a drawing names. Kernels know no files, so the layer that does provides it as a service. */
public interface Resolver {
    /** The first frame that the name stands for. */
    Image image(String name);

    /** One that looks for the provider only when it is asked for an image. */
    static Resolver provided() {
        return name -> ServiceLoader.load(Resolver.class, Resolver.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> Fault.INTERNAL.error("the engine's META-INF/services entries are missing"))
                .image(name);
    }
}
