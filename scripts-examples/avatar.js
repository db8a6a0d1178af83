// Cuts a square avatar out of any photo, in PerlMagick's style: each call returns a status.
//   ./polymagick run scripts-examples/avatar.js [INPUT [OUTPUT]]
/** @param {string} status */
function check(status) {
  if (status.startsWith('Exception 4')) throw new Error(status);
  if (status) console.error(status);
}

const image = new Magick();
check(image.Read(args[0] ?? 'logo:'));
check(image.Thumbnail('256x256^'));
check(image.Extent({ geometry: '256x256', gravity: 'Center' }));
check(image.Border({ geometry: '4x4', bordercolor: 'white' }));
check(image.Write(args[1] ?? 'avatar.png'));
