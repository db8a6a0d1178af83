// sharp as a contender in the benchmark: see Contender.java for the protocol.
import { createInterface } from 'node:readline';
import sharp from 'sharp';

sharp.cache(false);
// On glibc sharp would otherwise use one thread.
sharp.concurrency(0);

for await (const line of createInterface({ input: process.stdin })) {
  const [, , input, output, width, height, quality] = line.split('\t');
  const start = performance.now();
  const resized = sharp(input).resize(Number(width), Number(height), { fit: 'inside', kernel: 'lanczos3' });
  await (output.endsWith('.png') ? resized.png() : resized.jpeg({ quality: Number(quality) })).toFile(output);
  console.log(performance.now() - start);
}
