package org.polymagick.tests.manual

import java.nio.file.Path
import org.polymagick.Magick

/** Compares files by what they show, since their bytes depend on the encoder and on the JDK's zlib. */
class Likeness {
    /** Whether they have the same format, frames and sizes, and no frame's root-mean-square error is above that share. */
    static boolean holds(Path one, Path other, double error) {
        def (first, second) = [one, other].collect { Magick.open(it) }.collect { (it.size() > 1 ? it.coalesce() : it).toList() }
        first*.get('%m %wx%h %T') == second*.get('%m %wx%h %T') &&
            [first, second].transpose().every { a, b -> a.compare(image: b, metric: 'RMSE').get('error') <= error }
    }
}
