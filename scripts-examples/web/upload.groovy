// A form that takes a picture, and shows it upright, small and without its metadata:  /upload
import org.polymagick.web.Upload

Upload upload = request.upload('picture')
String result = ''
if (upload) {
    Magick image = Magick.open(upload)
    String facts = image.get('%m, %wx%h')
    byte[] small = image.at(0).thumbnail('480x480>').imageToBlob('webp')[0]
    result = """<figure>
  <img alt="" src="data:image/webp;base64,${small.encodeBase64()}">
  <figcaption>${response.escape(upload.name)}: ${facts}</figcaption>
</figure>"""
}

response.html("""<!doctype html>
<html lang="en">
<title>Upload a picture</title>
<form method="post" enctype="multipart/form-data">
  <label>Picture <input type="file" name="picture" accept="image/*" required></label>
  <button>Upload</button>
</form>
${result}""")
