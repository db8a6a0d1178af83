// Makes a link preview whose title wraps to fit:  ./polymagick run scripts-examples/social-card.groovy [TITLE [OUTPUT]]
String title = Magick.literal(args.length > 0 ? args[0] : "ImageMagick's answers, with nothing to install but a JDK")
Magick words = Magick.open("caption:$title", size: '640x340', fill: 'white', background: 'none', gravity: 'West')
Magick emblem = Magick.open('logo:').thumbnail('380x380^').extent(geometry: '380x380', gravity: 'Center')

Magick.open('gradient:#1e1b4b-#4338ca', size: '1200x630')
    .composite(image: words, x: 70, y: 110)
    .composite(image: emblem.border(geometry: '4x4', bordercolor: 'white'), gravity: 'East', x: 70)
    .annotate(text: 'PolyMagick', x: 70, y: 560, pointsize: 36, fill: '#c7d2fe')
    .write(args.length > 1 ? args[1] : 'social-card.png', depth: 8)
