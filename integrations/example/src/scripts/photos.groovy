// For build.gradle: what the convert line in pom.xml does. The output's name has no extension.
for (int width in [480, 960, 1440]) {
    Magick photo = Magick.open(input).thumbnail("${width}x")
    for (String format in ['webp', 'jpg']) {
        photo.write(output.resolveSibling("${output.fileName}-${width}.$format"), [quality: 80])
    }
}
