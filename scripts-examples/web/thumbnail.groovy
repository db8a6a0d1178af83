// A thumbnail of any picture in this folder or below it:  /thumbnail/photos/a.jpg?size=400x300&format=webp
Magick image = Magick.open(request.path ? request.file(request.path) : 'logo:')
image.thumbnail(request.param('size', '400x400') + '>')

response.header('Cache-Control', 'public, max-age=86400')
response.send(image, request.param('format'), quality: 80)
