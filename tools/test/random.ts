// Seeded data. It uses only integer and exactly rounded operations, so a seed gives the same bits everywhere.

export interface Random {
  /** 32 random bits, as a signed integer. */
  word(): number;
  /** In [0, 1), with 53 random bits. */
  unit(): number;
  /** From `low` to `high`, both included. */
  integer(low: number, high: number): number;
  pick<Item>(items: readonly Item[]): Item;
  /** A number of either sign, whose binary exponent is from `low` to `high`. */
  magnitude(low: number, high: number): number;
}

export function createRandom(seed: number): Random {
  let counter = seed | 0;
  // A Weyl sequence through MurmurHash3's finalizer.
  function word(): number {
    let x = (counter = (counter + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return x ^ (x >>> 16);
  }
  const unit = (): number => ((word() >>> 0) * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
  const integer = (low: number, high: number): number => low + Math.floor(unit() * (high - low + 1));
  return {
    word,
    unit,
    integer,
    pick: (items) => items[integer(0, items.length - 1)],
    magnitude: (low, high) => (word() & 1 ? -1 : 1) * Math.min(1 + unit(), 2 - 2 ** -52) * 2 ** integer(low, high),
  };
}

export const arrayOf = (length: number, element: (index: number) => number): Float64Array =>
  new Float64Array(length).map((_, index) => element(index));

const SPECIAL_HIGH_WORDS = Int32Array.of(2 ** 31, 0, 0x7ff00001, 0xfff80002);

// A prime, so that no stride or tile falls in step with it.
const DRAWN_ELEMENTS = 8191;

/** Any bits at all, with signalling NaNs, −0 and subnormals far more often than chance gives them. */
export function randomBits(random: Random, length: number): Float64Array {
  const words = new Int32Array(2 * length);
  for (let i = 0; i < Math.min(length, DRAWN_ELEMENTS); i++) {
    const special = random.word() & 15;
    words[2 * i] = special === 0 ? 0 : random.word() || 1;
    words[2 * i + 1] = special < SPECIAL_HIGH_WORDS.length ? SPECIAL_HIGH_WORDS[special] : random.word();
  }
  // Drawing millions would take most of a suite's time, so the rest vary earlier ones. Only a −0 repeats.
  for (let k = 2 * DRAWN_ELEMENTS; k < words.length; k += 2) {
    words[k] = Math.imul(words[k - 2 * DRAWN_ELEMENTS], 0x2c9277b5);
    words[k + 1] = words[k + 1 - 2 * DRAWN_ELEMENTS];
  }
  return new Float64Array(words.buffer);
}

const EXPONENTS = [
  [-2, 2],
  [-2, 2],
  [-30, 30],
  [-1074, -1020],
  [-700, -600],
  [-514, -508],
  [-512, -445],
  [480, 486],
  [484, 490],
  [900, 1010],
  [-1074, 1010],
];
const EDGES = [
  0,
  -0,
  5e-324,
  2 ** -511,
  2 ** -511 * (1 - 2 ** -53),
  2 ** 486,
  2 ** 486 * (1 + 2 ** -52),
  1,
  NaN,
  Infinity,
  -Infinity,
];

/** Stretches of numbers from one end of the exponent range to the other, some sparse, with an edge case now and then. */
export function randomMagnitudes(random: Random, length: number): Float64Array {
  const values = new Float64Array(length);
  for (let start = 0; start < length;) {
    const end = random.pick([length, length, start + 512, start + random.integer(1, length)]);
    const [low, high] = random.pick(EXPONENTS);
    const density = random.pick([1, 1, 1, 1, 0.02, 0]);
    for (; start < Math.min(end, length); start++)
      values[start] = random.unit() < density ? random.magnitude(low, high) : 0;
  }
  while (length > 0 && random.unit() < 0.25) values[random.integer(0, length - 1)] = random.pick(EDGES);
  return values;
}
