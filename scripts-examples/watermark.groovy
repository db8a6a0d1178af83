// Puts a translucent mark in a photo's corner:  ./polymagick run scripts-examples/watermark.groovy [INPUT [OUTPUT]]
Magick photo = Magick.open(args.length > 0 ? args[0] : 'logo:').autoOrient()
int size = (photo.get('columns') as int).intdiv(20)
Magick mark = Magick.open('label:© PolyMagick', pointsize: size, fill: 'white', background: 'none')

photo.composite(image: mark, gravity: 'SouthEast', x: size / 2, y: size / 2, opacity: '60%')
    .write(args.length > 1 ? args[1] : 'watermark.jpg')
