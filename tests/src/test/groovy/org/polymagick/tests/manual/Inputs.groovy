package org.polymagick.tests.manual

import java.awt.color.ColorSpace
import java.awt.color.ICC_Profile
import java.nio.ByteBuffer
import org.polymagick.Magick

/** What samples may take for granted. */
class Inputs {
    /** The files in every sample's folder. */
    static final Map<String, byte[]> FILES = [
        'in.jpg': Magick.open('logo:').resize('800x600').profile(name: 'exif', profile: exif('Pinhole')),
        'in.png': Magick.open('logo:').resize('320x240').rotate(degrees: 5, background: 'none').set(page: '0x0+0+0'),
        'anim.gif': Magick.open('rose:', 'rose:', 'rose:').tap { it[1].flop() }.set(delay: 20),
        'photos/a.jpg': Magick.open('logo:'),
        'photos/b.jpg': Magick.open('rose:'),
        'photos/c.jpg': Magick.open('granite:'),
    ].collectEntries { name, image -> [name, image.imageToBlob(name.takeAfter('.'))[0]] }

    /** The further files that the reference's one-line examples need. */
    static final Map<String, byte[]> REFERENCE_FILES = [
        'image.miff': Magick.open('rose:').resize('120x80!').profile(name: '8bim', profile: savedPath()).imageToBlob('miff')[0],
        'other.miff': Magick.open('logo:').resize('120x80!').imageToBlob('miff')[0],
        'sRGB.icc': ICC_Profile.getInstance(ColorSpace.CS_sRGB).data,
        'grade.ccc': '<ColorCorrection><SOPNode><Slope>0.9 1.2 0.5</Slope></SOPNode></ColorCorrection>'.bytes,
    ]

    /** The examples that work on a set number of frames. */
    private static final Map<String, Integer> FRAMES = [InverseFourierTransform: 2, ComplexImages: 4, Poly: 2]

    /** Groovy that defines the variables of such an example, on one line. */
    static String variablesOf(String example) {
        def frames = FRAMES[example.find(/\w+(?=\()/)] ?: 1
        def others = example.findAll(/(?:image|mask|texture): (\w+)/) { it[1] }
        def sources = [image: "['image.miff'] * $frames"] + others.collectEntries { [it, it == 'hald' ? "'hald:2'" : "'other.miff'"] }
        sources.collect { name, source -> "def $name = Magick.open($source); " }.join()
    }

    /** An EXIF block whose one directory has one field, Model: tag 0x110, in ASCII, stored after the directory. */
    private static byte[] exif(String model) {
        def text = "$model\0".bytes
        ByteBuffer.allocate(26 + text.length).put('MM\0*'.bytes).putInt(8).putShort(1 as short)
            .putShort(0x110 as short).putShort(2 as short).putInt(text.length).putInt(26).putInt(0).put(text).array()
    }

    /** Photoshop's resource 2000 with a triangle: records of 26 bytes that give the count, and then each knot in 8.24 bits. */
    private static byte[] savedPath() {
        def block = ByteBuffer.allocate(12 + 4 * 26).put('8BIM'.bytes).putShort(2000 as short).putShort(0 as short).putInt(4 * 26)
        block.putInt(3).put(new byte[22])
        for (corner in [[0, 0], [0, 1], [1, 0]]) {
            block.putShort(1 as short)
            (corner * 3).each { block.putInt(it << 24) }
        }
        block.array()
    }
}
