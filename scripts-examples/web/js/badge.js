// A badge in two parts:  /js/badge?label=build&message=passing&color=seagreen
/** @type {(text: string, color: string) => Magick} */
const part = (text, color) =>
  Magick.open(`label:${Magick.literal(text.slice(0, 80))}`, { background: color, fill: 'white', pointsize: 14 })
    .border({ geometry: '8x4', bordercolor: color });

const label = part(request.param('label', 'build'), '#555');
const message = part(request.param('message', 'passing'), request.param('color', 'seagreen'));
response.send(label.push(message).append({ stack: false }), 'png');
