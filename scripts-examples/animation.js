// Makes an animated GIF that swirls to and fro:  ./polymagick run scripts-examples/animation.js [INPUT [OUTPUT]]
const still = Magick.open(args[0] ?? 'logo:').thumbnail('320x240');
const frames = new Magick();
for (let step = 0; step < 24; step++) {
  frames.push(still.clone().swirl(Math.round(120 * Math.sin((step * Math.PI) / 12))));
}
frames.set({ delay: 6, loop: 0 }).layers({ method: 'Optimize' }).write(args[1] ?? 'animation.gif');
