// A badge in two parts:  /badge?label=build&message=passing&color=seagreen
Magick part(String text, String color) {
    Magick.open('label:' + Magick.literal(text.take(80)), background: color, fill: 'white', pointsize: 14)
        .border(geometry: '8x4', bordercolor: color)
}

Magick label = part(request.param('label', 'build'), '#555')
Magick message = part(request.param('message', 'passing'), request.param('color', 'seagreen'))
response.send(label.push(message).append(stack: false), 'png')
