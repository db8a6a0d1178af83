// Each size is drawn from the SVG, which is sharper than reducing one large picture.
Magick icon(int side) {
    Magick.open(input, [size: "${side}x$side", background: 'none'])
}

icon(16).push(icon(32), icon(48)).write(output)
for (int side in [192, 512]) {
    icon(side).write(output.resolveSibling("icon-${side}.png"))
}
// iOS rounds the corners itself, and shows black where an icon is transparent.
icon(180).set(background: '#251d4f').flatten().write(output.resolveSibling('apple-touch-icon.png'))
