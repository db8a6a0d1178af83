package org.polymagick.tests

import java.security.MessageDigest
import org.polymagick.Magick
import org.polymagick.internal.catalog.Catalog
import org.polymagick.internal.catalog.OperatorSpec
import org.polymagick.value.Status
import spock.lang.Shared
import spock.lang.Specification

/** Every operator's own example, from the catalogue, on every kind of image. */
class OperatorContractSpec extends Specification {
    /** Tall enough to be cut into several bands. Each is read from a compressed file, which can only be streamed. */
    static final Map<String, byte[]> PICTURES = [
        grey: { it.set(colorspace: 'Gray') },
        RGB: { it },
        CMYK: { it.set(colorspace: 'CMYK') },
        alpha: { it.rotate(degrees: 3, background: 'none').set(page: '0x0+0+0') },
        '16-bit': { it.set(depth: 16) },
        '1x1': { it.resize('1x1!') },
        frames: { it.push(it.clone().flop()) },
    ].collectEntries { name, change -> [name, change(Magick.open('logo:').resize('128x300!')).imageToBlob(magick: 'miff', compression: 'Zip')[0]] }

    /** Calls for the operators whose example needs a file, prints, or suits only a large picture. */
    static final Map<String, String> CALLS = [
        ColorDecisionList: "'<ColorCorrection><SOPNode><Slope>0.9 1.2 0.5</Slope></SOPNode></ColorCorrection>'",
        CopyPixels: "image: other, geometry: '1x1'",
        HaldClut: "image: other.scale('8x8!')",
        Profile: "name: '*', profile: ''",
        ColorFloodfill: "x: 0, y: 0, fill: 'pink', fuzz: '10%'",
        FloodfillPaint: "x: 0, y: 0, fill: 'pink', fuzz: '10%'",
        SparseColor: "method: 'Shepards', channel: 'RGB', points: [5, 5, 1, 0, 0, 60, 90, 0, 0, 1]",
        Stegano: 'image: other',
        Stereo: 'image: other, x: 1',
        Identify: 'file: new StringBuilder()',
        LiquidRescale: "'90%'",
    ]

    /** The operators that work on a set number of frames. */
    static final Map<String, Integer> FRAMES = [InverseFourierTransform: 2, ComplexImages: 4, Poly: 2]

    @Shared
    GroovyShell shell = new GroovyShell()

    /** A digest of the status, the result and the image that the call leaves. */
    static String outcome(OperatorSpec operator, Script call, byte[] picture, int threads) {
        def count = FRAMES[operator.name()]
        def image = new Magick(seed: 1, 'thread-limit': threads).read([picture] * (count ?: 1))
        image.spliceFrames(count ?: image.size())
        call.binding = new Binding([image: image].withDefault { Magick.open(picture).flip() }) {
            Object getVariable(String name) { variables[name] }
        }
        def result = call.run()
        assert !(result instanceof Status && result.error)
        def parts = [image, result].collect { it instanceof Magick ? it.imageToBlob(magick: 'miff', depth: 16)[0] : "${it instanceof Iterable ? it.toList() : it.class}".bytes }
        parts.collect { MessageDigest.getInstance('SHA-256').digest(it).encodeHex() }
    }

    def '#operator.name() gives one result on one thread and on many, for every kind of image'() {
        given:
        def call = shell.parse("image.${operator.name()}(${CALLS[operator.name()] ?: operator.example()})")

        expect:
        verifyEach(PICTURES.keySet()) { kind ->
            outcome(operator, call, PICTURES[kind], 1) == outcome(operator, call, PICTURES[kind], 4)
        }

        where:
        operator << Catalog.operators()
    }
}
