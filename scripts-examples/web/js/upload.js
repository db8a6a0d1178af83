// A form that takes a picture, and shows it upright, small and without its metadata:  /js/upload
const upload = request.upload('picture');
let result = '';
if (upload) {
  const image = Magick.open(upload);
  const facts = image.get('%m, %wx%h');
  const [small] = image[0].thumbnail('480x480>').imageToBlob('webp');
  result = `<figure>
  <img alt="" src="data:image/webp;base64,${Java.type('java.util.Base64').getEncoder().encodeToString(new Int8Array(small))}">
  <figcaption>${response.escape(upload.name)}: ${facts}</figcaption>
</figure>`;
}

response.html(`<!doctype html>
<html lang="en">
<title>Upload a picture</title>
<form method="post" enctype="multipart/form-data">
  <label>Picture <input type="file" name="picture" accept="image/*" required></label>
  <button>Upload</button>
</form>
${result}`);
