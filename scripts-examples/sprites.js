// Draws icons into one sprite sheet, and prints its CSS:  ./polymagick run scripts-examples/sprites.js > sprites.css
const icons = {
  play: 'M17,12 L37,24 L17,36 Z',
  pause: 'M15,13 h6 v22 h-6 Z M27,13 h6 v22 h-6 Z',
  stop: 'M14,14 h20 v20 h-20 Z',
  eject: 'M24,11 L36,27 H12 Z M12,31 h24 v4 h-24 Z',
};
const sheet = new Magick();
for (const [name, path] of Object.entries(icons)) {
  console.log(`.icon-${name} { width: 48px; height: 48px; background: url(sprites.png) ${-48 * sheet.length}px 0; }`);
  sheet.push(
    Magick.open('xc:none', { size: '48x48' })
      .draw({ primitive: 'circle', points: '23.5,23.5 23.5,1', fill: '#0f766e' })
      .draw({ primitive: 'path', points: path, fill: 'white' }),
  );
}
sheet.append({ stack: false }).write('sprites.png');
