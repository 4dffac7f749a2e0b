import { randomBits } from '@org/tools-test';

/** Two arrays that are apart, or are views of one buffer at any distance. */
export function arraysFor(random, a, b, overlap) {
  if (!overlap) return [randomBits(random, a.length), randomBits(random, b.length)];
  const starts = [0, random.pick([0, 1, random.integer(0, 9), random.integer(0, a.length + b.length)])];
  if (random.unit() < 0.5) starts.reverse();
  const memory = randomBits(random, Math.max(starts[0] + a.length, starts[1] + b.length));
  return [a, b].map(({ length }, k) => memory.subarray(starts[k], starts[k] + length));
}

export function stridedCall(random, uplo, M, N, a, b, overlap) {
  const [A, B] = arraysFor(random, a, b, overlap);
  return { form: 'ndarray', args: [uplo, M, N, A, a.down, a.across, a.offset, B, b.down, b.across, b.offset] };
}
