// Shows where two pictures differ:  ./polymagick run scripts-examples/visual-diff.js [BEFORE AFTER [OUTPUT]]
const before = Magick.open(args.length > 1 ? args[0] : 'logo:');
const after =
  args.length > 1 ? Magick.open(args[1]) : before.clone().draw({ primitive: 'circle', points: '520,390 550,390', fill: 'gold' });
const difference = before.compare({ image: after, metric: 'AE', fuzz: '2%' });

console.log(`${difference.get('error')} pixels differ`);
new Magick()
  .push(before.label('before'), after.label('after'), difference.label('difference'))
  .montage({ geometry: '320x240+8+8', tile: '3x1', pointsize: 16 })
  .write(args[2] ?? 'visual-diff.png');
