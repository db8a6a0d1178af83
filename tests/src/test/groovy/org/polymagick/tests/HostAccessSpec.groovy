package org.polymagick.tests

import org.graalvm.polyglot.Context
import org.graalvm.polyglot.HostAccess
import org.polymagick.Magick
import org.polymagick.js.MagickJs
import spock.lang.Specification

class HostAccessSpec extends Specification {
    /** Every kind of value that crosses between the languages. */
    static final String SCRIPT = '''
        const image = new Magick({ size: '3x2' }).read('xc:rgb(10,20,30)');
        let reports = 0, streamed = 0, code;
        image.Set({ monitor: () => { reports++; } });
        image.Clone().stream(() => { streamed++; });
        try { image.resize({ widht: 3 }); } catch (error) { code = error.code; }
        const bytes = image.GetPixels({ geometry: '100%', map: 'RGB', storage: 'byte' });
        const floats = image.GetPixels({ geometry: '100%', map: 'R', storage: 'float' });
        Magick.registerFormat({ name: 'WIDTH' }, null, (frames) => new Uint8Array([frames.Get('columns')]));
        const custom = image.ImageToBlob('WIDTH')[0];
        Magick.unregisterFormat('WIDTH');
        [
            image.Get('columns', 'rows'),
            bytes,
            floats.map((share) => Math.round(share * 255)),
            [...image.rows('G')].map((row) => Math.round(row[2] * 255)),
            Magick.open(image.ImageToBlob('png')[0]).Get('%m %wx%h'),
            Magick.mogrify([[0, 1]], ['-negate']),
            new Magick().push(fromJava).Get('columns'),
            [streamed, code, custom[0], image.Flip() === ''],
            reports > 0,
        ].join(' | ');
    '''

    def 'Magick does the same with #name host access'() {
        given:
        def context = Context.newBuilder('js').allowHostAccess(access).option('engine.WarnInterpreterOnly', 'false').build()

        when:
        MagickJs.install(context)
        context.getBindings('js').putMember('fromJava', new Magick(size: '7x1').read('xc:red'))

        then:
        context.eval('js', SCRIPT).asString().split(/ \| /) as List ==
            ['3,2', (['10,20,30'] * 6).join(','), (['10'] * 6).join(','), '20,20', 'PNG 3x2', '1,0', '7', '2,410,3,true', 'true']

        cleanup:
        context.close()

        where:
        name << ['ALL', 'EXPLICIT', 'SCOPED', 'NONE', 'UNTRUSTED']
        access = HostAccess[name]
    }
}
