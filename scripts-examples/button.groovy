// Draws a glossy button:  ./polymagick run scripts-examples/button.groovy [TEXT [OUTPUT]]
String text = Magick.literal(args.length > 0 ? args[0] : 'Download')

Magick.open('xc:none', size: '240x72')
    .draw(primitive: 'roundRectangle', points: '4,4 235,67 18,18', fill: '#2563eb', stroke: '#1e3a8a', strokewidth: 2)
    .draw(primitive: 'roundRectangle', points: '9,8 230,35 14,14', fill: '#ffffff2e')
    .annotate(text: text, gravity: 'Center', pointsize: 28, fill: '#00000059', y: 2)
    .annotate(text: text, gravity: 'Center', pointsize: 28, fill: 'white')
    .write(args.length > 1 ? args[1] : 'button.png')
