// Puts a translucent mark in a photo's corner:  ./polymagick run scripts-examples/watermark.js [INPUT [OUTPUT]]
const photo = Magick.open(args[0] ?? 'logo:').autoOrient();
const size = Math.floor(photo.get('columns') / 20);
const mark = Magick.open('label:© PolyMagick', { pointsize: size, fill: 'white', background: 'none' });

photo
  .composite({ image: mark, gravity: 'SouthEast', x: size / 2, y: size / 2, opacity: '60%' })
  .write(args[1] ?? 'watermark.jpg');
