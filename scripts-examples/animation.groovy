// Makes an animated GIF that swirls to and fro:  ./polymagick run scripts-examples/animation.groovy [INPUT [OUTPUT]]
Magick still = Magick.open(args.length > 0 ? args[0] : 'logo:').thumbnail('320x240')
Magick frames = new Magick()
for (int step = 0; step < 24; step++) {
    frames.push(still.clone().swirl(Math.round(120 * Math.sin(step * Math.PI / 12))))
}
frames.set(delay: 6, loop: 0).layers(method: 'Optimize').write(args.length > 1 ? args[1] : 'animation.gif')
