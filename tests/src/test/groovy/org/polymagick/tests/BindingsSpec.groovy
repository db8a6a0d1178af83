package org.polymagick.tests

import groovy.json.JsonOutput
import org.codehaus.groovy.control.CompilerConfiguration
import org.codehaus.groovy.control.customizers.ImportCustomizer
import org.graalvm.polyglot.Context
import org.polymagick.Magick
import org.polymagick.js.MagickJs
import spock.lang.AutoCleanup
import spock.lang.Shared
import spock.lang.Specification

/** One table of calls through both bindings. Each starts with an 8x4 red and a 2x2 blue frame in {@code image}. */
class BindingsSpec extends Specification {
    static final String START = "var image = new Magick(); image.Read('xc:red', «size: '8x4'»); image.Read('xc:blue', «size: '2x2'»);"

    @Shared
    @AutoCleanup
    Context context = MagickJs.contextBuilder().build().tap { MagickJs.install(it) }

    @Shared
    GroovyShell shell = new GroovyShell(new CompilerConfiguration().addCompilationCustomizers(new ImportCustomizer().addImports(Magick.name)))

    /** The languages differ only in how they write named arguments, which the table puts in guillemets. */
    String groovy(String code) {
        JsonOutput.toJson(shell.evaluate((START + code).replaceAll('[«»]', '')))
    }

    String js(String code) {
        String script = (START + code).replace('«', '{').replace('»', '}')
        context.eval('js', "JSON.stringify(eval(${JsonOutput.toJson(script)}) ?? null)").asString()
    }

    def 'in static Groovy #call is the operator, and not the method of that name for iterables'() {
        expect:
        groovy("@groovy.transform.CompileStatic Magick apply(Magick frames) { frames.$call }; apply(image.scale('8x4!')).Get('%wx%h')") == '"8x4"'

        where:
        call << ['flatten()', 'average()']
    }

    def 'a script registers a format in #language'() {
        expect:
        "$language"(code + "image[1].imageToBlob('wide')[0][0] + ' ' + Magick.open(image[0].imageToBlob('wide')[0], «magick: 'wide'»).get('width')") == '"2 8"'

        cleanup:
        Magick.unregisterFormat('wide')

        where:
        language | code
        'groovy' | "Magick.registerFormat(name: 'wide', { Magick.open('xc:', size: it[0]) }, { [it.get('width')] as byte[] });"
        'js'     | "Magick.registerFormat({name: 'wide'}, (b) => Magick.open('xc:', {size: b[0]}), (i) => Uint8Array.of(i.get('width')));"
    }

    def 'a monitor in #language cancels only by returning false'() {
        expect:
        "$language"("var seen = []; $quiet; image.flip(); image.Set(«monitor: $refusing»);"
            + " [seen, ('' + image.Resize('50%')).substring(10, 13), image.Get('columns')]") == '[[0,1],"485",8]'

        where:
        language | quiet                                                              | refusing
        'groovy' | 'image.monitor { task, done, total -> seen.add(done); null }'      | '{ task, done, total -> false }'
        'js'     | 'image.set({monitor: (task, done, total) => { seen.push(done); }})' | '() => false'
    }

    def 'both bindings agree: #behaviour'() {
        expect:
        groovy(code) == JsonOutput.toJson(expected)
        js(code) == JsonOutput.toJson(expected)

        where:
        [behaviour, code, expected] << [
            ['one name gives a value', "image.Get('columns')", 8],
            ['several give a list', "image.Get('rows', 'matte', 'gravity', 'comment')", [4, false, 'NorthWest', null]],
            ['a format string', "image.Get('%wx%h of %n')", '8x4 of 2'],
            ['success is falsy and empty', "var s = image.Flip(); [s ? 1 : 0, '' + s]", [0, '']],
            ['a positional argument', "image.Resize('50%'); image.Get('columns')", 4],
            ['names ignore case', "image.resizeImage(«WIDTH: '3', height: 5, Filter: 'box'»).get('%wx%h')", '3x5'],
            ['a computed size is rounded', "image.Resize(«width: 8 / 3, height: 1»); image.Get('columns')", 3],
            ['Mogrify', "image.Mogrify('resize', «geometry: '4x4!'»); image.Get('rows')", 4],
            ['a list argument', "'' + image.Convolve(«coefficients: [0, 0, 0, 0, 1, 0, 0, 0, 0]»)", ''],
            ['an image argument', "image[0].copyPixels(«image: image[1], geometry: '1x1'»).imageToBlob('rgb')[0][0]", 0],
            ['a misspelt parameter', "'' + image.Resize(«widht: 3»)", "Exception 410: Resize has no parameter 'widht'; did you mean 'width'?"],
            ['a misspelt method', "'' + image.Resiz()", "Exception 410: there is no method 'Resiz'; did you mean 'Resize'?"],
            ['an error changes nothing', "image.Read('xc:red', 'missing.png'); image.length", 2],
            ['camelCase throws', "var r = 0; try { image.resize('?') } catch (e) { r = 1 }; r", 1],
            ['strict throws', "image.Set(«strict: true»); var r = 0; try { image.Resize('?') } catch (e) { r = 1 }; r", 1],
            ['a warning stays after a chain', "('' + image.crop('1x1+50+50').status()).substring(0, 13)", 'Exception 310'],
            ['the constructor sets', "new Magick(«size: '3x2'»).read('xc:').get('%wx%h')", '3x2'],
            ['rules for the process', "Magick.allow('url'); var r = image.Get('allow'); Magick.configure(«allow: 'none'»); r", 'url'],
            ['open', "Magick.open('xc:', «size: '5x1'»).get('columns')", 5],
            ['a view is live', "image[1].Resize('300%'); [image[0].Get('columns'), image[1].Get('columns')]", [8, 6]],
            ['past the end is nothing', 'image[2]', null],
            ['a clone is apart', "image.Clone().Resize('50%'); image.Get('columns')", 8],
            ['assignment', "image[0] = image[1]; image.Get('columns')", 2],
            ['push and pop work at the end', "image.push(image[0]); [image.length, image.pop().Get('columns'), image.size()]", [3, 8, 2]],
            ['shift and unshift', "image.unshift(image[1]); [image.shift().Get('columns'), image.length]", [2, 2]],
            ['spliceFrames', "[image.spliceFrames(0, 1, image).Get('columns'), image.length]", [8, 3]],
            ['reverse and clear', "[image.reverse().Get('columns'), image.clear().length]", [2, 0]],
            ['blobs', "new Magick().blobToImage(image.ImageToBlob(«magick: 'png'»)).get('%n %m %w')", '2 PNG 8'],
            ['samples as an array', "image.GetPixels(«width: 1, storage: 'float'»)[0] > 0.5", true],
            ['an array of samples', "new Magick().constitute(image.GetPixels(«storage: 'short'»), «width: 2, height: 4»).get('pixel[1,3]')", '65535,0,0,65535'],
            ['Ping', "image.Ping(image[1].imageToBlob('ppm'))", [2, 2, 'P6\n2 2\n255\n'.length() + 12, 'PPM']],
            ['options in a list', "image.mogrify(['-resize', '50%']); image.mogrify(['-resize'], ['50%']); image.Get('columns')", 2],
            ['a grey matrix', "Magick.mogrify([[0.2, 0.4]], ['-negate', '-rotate', 90])", [[0.8], [0.6]]],
            ['an RGB matrix', "Magick.mogrify([[[0.2, 0.4, 0.6]]], ['-negate'])", [[[0.8, 0.6, 0.4]]]],
            ['an indexed matrix', "var r = Magick.mogrify([[1, 2, 2]], [[0, 0, 0], [0.2, 0.4, 0.6]], ['-flop']); [r[0], r[1][1]]", [[[2, 2, 1]], [0.2, 0.4, 0.6]]],
            ['a ragged matrix', "var r = ''; try { Magick.mogrify([[0, 1], [0]], ['-flip']) } catch (e) { r = e.message }; r",
             'Exception 410: mogrify: the matrix is ragged: row 2 has a length of 1, and row 1 of 2'],
            ['a literal stays text when joined', "image.set(«label: '%w ' + Magick.literal('%w')»).get('label')", '8 %w'],
        ]
    }

    def 'each language iterates over the frames in its own way'() {
        expect:
        groovy("image.collect { it.Get('columns') }") == '[8,2]'
        js("[...image].map((frame) => frame.Get('columns'))") == '[8,2]'
    }

    def 'each language passes a function and iterates over rows'() {
        expect:
        groovy("var n = 0; image.stream(map: 'R') { y, row -> n += row.length }; [n, image.rows('R').collect { it.length }]") == '[36,[8,8,8,8]]'
        js("var n = 0; image.stream((y, row) => n += row.length, {map: 'R'}); [n, [...image.rows('R')].map((r) => r.length)]") == '[36,[8,8,8,8]]'
    }

    def 'matrices of primitive arrays keep their kind'() {
        expect:
        groovy("var r = Magick.mogrify([[0, 1]] as float[][], '-flop'); [r instanceof float[][], r]") == '[true,[[1.0,0.0]]]'
        groovy("def (i, map) = Magick.mogrify([[1, 2]] as int[][], [[0, 0, 0], [1, 1, 1]] as double[][], ['-flop']); [i instanceof int[][], i, map.length]") == '[true,[[2,1]],2]'
        js("var r = Magick.mogrify([Float32Array.of(0, 1)], ['-flop']); [r[0] instanceof Float32Array, [...r[0]]]") == '[true,[1,0]]'
        js("var [i, map] = Magick.mogrify([Uint8Array.of(1, 2)], [[0, 0, 0], [1, 1, 1]], ['-flop']); [i[0] instanceof Uint32Array, [...i[0]], map.length]") == '[true,[2,1],2]'
    }

    def 'static Groovy tells a matrix from options for an object'() {
        expect:
        groovy('''
            @groovy.transform.CompileStatic
            List typed(Magick image) {
                image.mogrify('resize', '50%')
                image.mogrify(['-resize', '50%'])
                image.mogrify(['-resize'], '50%')
                double[][] grey = [[0d, 1d]] as double[][]
                double[][] flopped = Magick.mogrify(grey, ['-flop'])
                [image.get('columns'), Magick.mogrify([[0.2, 0.4]], ['-flop']), flopped,
                 Magick.mogrify([[[0.2, 0.4, 0.6]]], ['-flip']), Magick.mogrify([[1, 2]], [[0, 0, 0], [1, 1, 1]], ['-flop']).index()]
            }
            typed(image)''') == '[1,[[0.4,0.2]],[[1.0,0.0]],[[[0.2,0.4,0.6]]],[[2,1]]]'
    }

    def 'a Groovy status has properties'() {
        expect:
        groovy("var s = image.Read('xc:', 'xc:'); [s.code, s.message, s.count]") == '[0,"",2]'
    }

    def 'JavaScript gets its own kinds of value'() {
        expect:
        js("[image.ImageToBlob('png')[0] instanceof Uint8Array, image.Clone() instanceof Magick, image.flip() === image]") == '[true,true,true]'
        js("try { image.read('missing.png') } catch (e) { [e instanceof Error, e.code] }") == '[true,435]'
    }
}
