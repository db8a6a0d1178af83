// sharp as a contender in the benchmark: see Contender.java for the protocol.
import { readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import sharp from 'sharp';

sharp.cache(false);
// On glibc sharp would otherwise use one thread.
sharp.concurrency(0);

const JOBS_PER_LANE = 3;
const SHARPEN = { width: 3, height: 3, kernel: [-1, -1, -1, -1, 16, -1, -1, -1, -1] };

const changes = {
  fit: (image, [, width, height]) => image.resize(width, height, { fit: 'inside', kernel: 'lanczos3' }),
  blur: (image, [sigma]) => image.blur(sigma),
  async chain(image, [margin, percent]) {
    const whole = await image.metadata();
    const [width, height] = [whole.width - 2 * margin, whole.height - 2 * margin];
    return image
      .extract({ left: margin, top: margin, width, height })
      .resize(Math.round((width * percent) / 100), Math.round((height * percent) / 100), { fit: 'fill', kernel: 'linear' })
      .convolve(SHARPEN);
  },
};

async function job([request, input, output, quality, ...rest]) {
  const image = await changes[request](sharp(input), rest.map(Number));
  await (output.endsWith('.png') ? image.png() : image.jpeg({ quality: Number(quality) })).toFile(output);
  return 1;
}

async function crowd([, lanes, request, input, output, ...rest]) {
  const lane = async (_, index) => {
    const own = index === 0 ? output : output.replace(/\.\w+$/, `-${index}$&`);
    for (let done = 0; done < JOBS_PER_LANE; done++) {
      await job([request, input, own, ...rest]);
    }
  };
  await Promise.all(Array.from({ length: Number(lanes) }, lane));
  return lanes * JOBS_PER_LANE;
}

async function folder([, lanes, request, input, output, ...rest]) {
  // With a file for every core, one thread for each is the quickest.
  sharp.concurrency(1);
  const names = readdirSync(input);
  const left = names.values();
  const lane = async () => {
    for (const name of left) {
      await job([request, `${input}/${name}`, `${output}/${name}`, ...rest]);
    }
  };
  await Promise.all(Array.from({ length: Number(lanes) }, lane));
  return names.length;
}

for await (const line of createInterface({ input: process.stdin })) {
  const fields = line.split('\t');
  const start = performance.now();
  const jobs = await ({ crowd, folder }[fields[0]] ?? job)(fields);
  console.log((performance.now() - start) / jobs);
}
