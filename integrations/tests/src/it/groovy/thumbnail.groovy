import org.polymagick.Magick

def image = new Magick()
def status = image.Read(args[0])
if (status) {
    throw new IllegalArgumentException("$status")
}
image.thumbnail(geometry: '200x200').write(args[1], quality: 80)
println image[0].Get('%wx%h')
