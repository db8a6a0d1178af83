package org.polymagick.tests

import java.nio.file.Files
import java.nio.file.Path
import org.im4java.core.CommandException
import org.im4java.core.CompositeCmd
import org.im4java.core.ConvertCmd
import org.im4java.core.IMOperation
import org.im4java.core.IdentifyCmd
import org.im4java.core.Info
import org.im4java.core.Stream2BufferedImage
import org.im4java.process.ArrayListOutputConsumer
import org.im4java.process.Pipe
import org.im4java.process.ProcessStarter
import org.polymagick.Magick
import spock.lang.Specification
import spock.lang.TempDir

/** A real client of ImageMagick's tools, which runs links to the launcher in their place. */
class Im4javaSpec extends Specification {
    @TempDir
    Path folder

    def setup() {
        def links = Files.createDirectory(folder.resolve('links'))
        ['convert', 'identify', 'composite'].each { tool ->
            Files.createSymbolicLink(links.resolve(tool), Launch.ROOT.resolve('polymagick'))
            // im4java resolves a link on its own search path, which loses the name; one on the PATH keeps it.
            def script = folder.resolve(tool).toFile()
            script.text = '#!/bin/sh\nexec "${0%/*}/links/${0##*/}" "$@"\n'
            script.executable = true
        }
        ProcessStarter.globalSearchPath = folder.toString()
        Magick.open('xc:red', [size: '80x60']).write(folder.resolve('red.jpg'))
        Magick.open('xc:blue', [size: '10x10']).write(folder.resolve('blue.png'))
    }

    def cleanup() {
        ProcessStarter.globalSearchPath = null
    }

    String file(String name) {
        folder.resolve(name)
    }

    def 'convert works between two pipes'() {
        given:
        def operation = new IMOperation().addImage('-').resize(40, 40).rotate(90d).addImage('png:-')
        def result = new Stream2BufferedImage()
        def input = new ByteArrayInputStream(folder.resolve('red.jpg').bytes)

        when:
        new ConvertCmd(inputProvider: new Pipe(input, null), outputConsumer: result).run(operation)

        then:
        [result.image.width, result.image.height] == [30, 40]
    }

    def 'a failure reaches the client with its cause'() {
        when:
        new ConvertCmd().run(new IMOperation().addImage(file('no.png'), file('out.png')))

        then:
        def failure = thrown(CommandException)
        failure.message.contains('no such file')
    }

    def 'identify gives a line for each file'() {
        given:
        def output = new ArrayListOutputConsumer()

        when:
        new IdentifyCmd(outputConsumer: output).run(new IMOperation().addImage(file('red.jpg'), file('blue.png')))

        then:
        output.output*.split(' ')*.getAt(1..2) == [['JPEG', '80x60'], ['PNG', '10x10']]
    }

    def 'Info reads the basic facts through -format'() {
        when:
        def info = new Info(file('red.jpg'), true)

        then:
        [info.imageFormat, info.imageWidth, info.imageHeight, info.imageDepth] == ['JPEG', 80, 60, 8]
    }

    /** Its keys start with the heading, as they do for today's ImageMagick. */
    def 'Info parses identify -verbose'() {
        when:
        def info = new Info(file('red.jpg'))

        then:
        ['Geometry', 'Class', 'Channel statistics:Pixels'].collect { info.getProperty('Image:' + it) } == ['80x60+0+0', 'DirectClass', '4800']
    }

    def 'composite lays one picture on another'() {
        when:
        new CompositeCmd().run(new IMOperation().gravity('SouthEast').addImage(file('blue.png'), file('red.jpg'), file('out.png')))

        then:
        Magick.open(folder.resolve('out.png')).get('%wx%h %[fx:round(p{69,49}.b)] %[fx:round(p{70,50}.b)]') == '80x60 0 1'
    }
}
