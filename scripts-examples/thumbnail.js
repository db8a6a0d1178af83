// Makes a thumbnail:  ./polymagick run scripts-examples/thumbnail.js [INPUT [OUTPUT]]
const [input = 'logo:', output = 'thumbnail.jpg'] = args;

const image = Magick.open(input).thumbnail('400x400>').write(output, { quality: 85 });
console.log(image.get(`Wrote ${Magick.literal(output)}, %wx%h`));
