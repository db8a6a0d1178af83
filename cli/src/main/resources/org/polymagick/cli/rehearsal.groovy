// Uses what most scripts use, so that the class-data archive holds it. See Rehearsal.java.
String photo = args.length > 0 ? args[0] : 'logo:'
Magick image = Magick.open(photo).thumbnail('400x400>').write('small.jpg', quality: 85)
println image.get("Wrote ${Magick.literal('small.jpg')}, %wx%h")

args.each { String name ->
    Magick each = new Magick(background: 'white')
    Status status = each.Read(name)
    if (!status) {
        each.Resize(width: 60, height: 40)
        each[0].Crop(geometry: '30x30+5+5')
        each.Write(filename: "${new File(name).name}.png")
    }
    println each.Get('columns', 'rows').collect { Integer side -> side * 2 }.join('x')
}
