// Lays photos out on one sheet:  ./polymagick run scripts-examples/contact-sheet.js ['photos/*.jpg' [OUTPUT]]
const names = args.length > 0 ? [args[0]] : ['logo:', 'rose:', 'granite:', 'netscape:'];

Magick.open(...names)
  .label('%f %m %wx%h')
  .thumbnail('200x150')
  .montage({ geometry: '200x150+12+12', tile: '4x', shadow: true, background: '#f3f4f6', pointsize: 13 })
  .write(args[1] ?? 'contact-sheet.jpg');
