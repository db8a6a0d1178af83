// Uses what most scripts use, so that the class-data archive holds it. See Rehearsal.java.
const [photo = 'logo:'] = args;
const image = Magick.open(photo).thumbnail('400x400>').write('small.jpg', { quality: 85 });
console.log(image.get(`Wrote ${Magick.literal('small.jpg')}, %wx%h`));

for (const name of args) {
  const each = new Magick({ background: 'white' });
  if (!each.Read(name)) {
    each.Resize({ width: 60, height: Math.round(39.5) });
    each[0]?.Crop({ geometry: '30x30+5+5' });
    each.Write({ filename: name.replace(/\.\w+$/, '-small.png') });
  }
  console.log(JSON.stringify([name, 'x'].map((word) => word.length * 2 + each.length)));
}
