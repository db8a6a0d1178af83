// Makes a thumbnail:  ./polymagick run scripts-examples/thumbnail.groovy [INPUT [OUTPUT]]
String input = args.length > 0 ? args[0] : 'logo:'
String output = args.length > 1 ? args[1] : 'thumbnail.jpg'

Magick image = Magick.open(input).thumbnail('400x400>').write(output, quality: 85)
println image.get("Wrote ${Magick.literal(output)}, %wx%h")
