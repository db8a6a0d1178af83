// Draws icons into one sprite sheet, and prints its CSS:  ./polymagick run scripts-examples/sprites.groovy > sprites.css
Map<String, String> icons = [
    play: 'M17,12 L37,24 L17,36 Z',
    pause: 'M15,13 h6 v22 h-6 Z M27,13 h6 v22 h-6 Z',
    stop: 'M14,14 h20 v20 h-20 Z',
    eject: 'M24,11 L36,27 H12 Z M12,31 h24 v4 h-24 Z',
]
Magick sheet = new Magick()
icons.each { String name, String path ->
    println ".icon-$name { width: 48px; height: 48px; background: url(sprites.png) ${-48 * sheet.size()}px 0; }"
    sheet.push(Magick.open('xc:none', size: '48x48')
        .draw(primitive: 'circle', points: '23.5,23.5 23.5,1', fill: '#0f766e')
        .draw(primitive: 'path', points: path, fill: 'white'))
}
sheet.append(stack: false).write('sprites.png')
