// Makes each photo in three widths:  ./polymagick batch scripts-examples/batch/sizes.js photos --format webp
const photo = Magick.open(input);
for (const width of [320, 640, 1280]) {
  photo.clone().thumbnail(`${width}x>`).write(output.resolveSibling(`${width}-${output.getFileName()}`), { quality: 80 });
}
