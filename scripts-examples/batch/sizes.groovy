// Makes each photo in three widths:  ./polymagick batch scripts-examples/batch/sizes.groovy photos --format webp
Magick photo = Magick.open(input)
for (int width in [320, 640, 1280]) {
    photo.clone().thumbnail("${width}x>").write(output.resolveSibling("$width-$output.fileName"), quality: 80)
}
