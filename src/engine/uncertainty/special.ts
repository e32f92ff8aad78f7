// The engine has no dependencies, so these are its own. A test holds them to stdlib's, far into the tails.

const PRECISION = 1e-15;
const MAX_TERMS = 500;
const TINY_SHAPE = 1e-7;

/** ln Γ(a), by Stirling's series once Γ(a + 1) = a·Γ(a) has moved a past 15. */
export function logGamma(a: number): number {
  let [z, product] = [a, 1];
  for (; z < 15; z++) product *= z;
  const y = 1 / (z * z);
  const series = (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y * (1 / 1680 - y / 1188)))) / z;
  return (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI) + series - Math.log(product);
}

/** The chances on either side of a value. The smaller keeps its digits. */
export interface Chances {
  below: number;
  above: number;
}

/** The regularised incomplete gamma functions, for a small shape a. `weight` is xᵃ·e⁻ˣ/Γ(a). */
export function gammaChances(a: number, x: number, weight: number): Chances {
  if (a < TINY_SHAPE && x > 0) {
    // One less the lower tail would leave no digits. The upper tail is by now in proportion to the shape.
    const above =
      (gammaChances(TINY_SHAPE, x, Math.exp(TINY_SHAPE * Math.log(x) - x - logGamma(TINY_SHAPE))).above * a) /
      TINY_SHAPE;
    return { below: 1 - above, above };
  }
  if (x < a + 3) {
    let [term, sum] = [1 / a, 1 / a];
    for (let n = 1; term > PRECISION * sum; n++) sum += term *= x / (a + n);
    const below = Math.min(1, weight * sum);
    return { below, above: 1 - below };
  }
  if (weight === 0) return { below: 1, above: 0 };
  // A continued fraction, by Lentz's method.
  let b = x + 1 - a;
  let [c, d] = [Infinity, 1 / b];
  let fraction = d;
  for (let n = 1; n < MAX_TERMS; n++) {
    const numerator = n * (a - n);
    b += 2;
    d = 1 / (b + numerator * d);
    c = b + numerator / c;
    fraction *= c * d;
    if (Math.abs(c * d - 1) < PRECISION) break;
  }
  return { below: 1 - weight * fraction, above: weight * fraction };
}

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** Half of a standard normal's square has the gamma distribution of shape 1/2. */
export function normalChances(z: number, density = normalDensity(z)): Chances {
  const tail = gammaChances(0.5, (z * z) / 2, Math.abs(z) * density).above / 2;
  return z > 0 ? { below: 1 - tail, above: tail } : { below: tail, above: 1 - tail };
}
