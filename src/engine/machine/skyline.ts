/** A linear function of a few variables: Σ by[k]·v[at[k]] + constant. `at` rises. */
export interface Row {
  at: number[];
  by: number[];
  constant: number;
}

export function dot({ at, by }: Row, vector: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < at.length; k++) sum += (by[k] as number) * (vector[at[k] as number] as number);
  return sum;
}

export function addTo(vector: Float64Array, { at, by }: Row, factor: number): void {
  for (let k = 0; k < at.length; k++) (vector[at[k] as number] as number) += factor * (by[k] as number);
}

/** A symmetric matrix that is a sum of rows' outer products. Each line is kept from its first entry to the diagonal. */
export class Skyline {
  /** The arithmetic steps of one factorisation. */
  readonly work: number;
  readonly #first: Int32Array;
  /** Entry (i, j) is at `#base[i] + j`. */
  readonly #base: Int32Array;
  readonly #cells: Float64Array;

  constructor(size: number, rows: Row[]) {
    const first = Int32Array.from({ length: size }, (_, index) => index);
    for (const { at } of rows) for (const i of at) first[i] = Math.min(first[i] as number, at[0] as number);
    let [cellCount, work] = [0, 0];
    this.#base = first.map((from, i) => {
      // The 12 stands for an entry's other work: its loop, its share of the solves, and being filled.
      for (let j = from; j <= i; j++) work += j - Math.max(from, first[j] as number) + 12;
      cellCount += i - from + 1;
      return cellCount - 1 - i;
    });
    this.work = work;
    this.#first = first;
    this.#cells = new Float64Array(cellCount);
  }

  clear(): void {
    this.#cells.fill(0);
  }

  addOuter({ at, by }: Row, factor: number): void {
    const cells = this.#cells;
    for (let k = 0; k < at.length; k++) {
      const line = this.#base[at[k] as number] as number;
      const scaled = factor * (by[k] as number);
      for (let l = 0; l <= k; l++) (cells[line + (at[l] as number)] as number) += scaled * (by[l] as number);
    }
  }

  /** Cholesky's method, in place. The diagonal keeps reciprocals, and a pivot lost to rounding freezes its variable. */
  factorise(): void {
    const [first, base, cells] = [this.#first, this.#base, this.#cells];
    for (let i = 0; i < first.length; i++) {
      const from = first[i] as number;
      const line = base[i] as number;
      for (let j = from; j <= i; j++) {
        const other = base[j] as number;
        const entry = cells[line + j] as number;
        let sum = entry;
        for (let k = Math.max(from, first[j] as number); k < j; k++)
          sum -= (cells[line + k] as number) * (cells[other + k] as number);
        if (j < i) cells[line + j] = sum * (cells[other + j] as number);
        // A double has about 16 digits, so a smaller share of the entry is only rounding.
        else cells[line + j] = sum > 1e-15 * entry ? 1 / Math.sqrt(sum) : 0;
      }
    }
  }

  /** Replaces a right-hand side with its solution. */
  solve(vector: Float64Array): void {
    const [first, base, cells] = [this.#first, this.#base, this.#cells];
    for (let i = 0; i < first.length; i++) {
      const line = base[i] as number;
      let sum = vector[i] as number;
      for (let k = first[i] as number; k < i; k++) sum -= (cells[line + k] as number) * (vector[k] as number);
      vector[i] = sum * (cells[line + i] as number);
    }
    for (let i = first.length - 1; i >= 0; i--) {
      const line = base[i] as number;
      const value = (vector[i] as number) * (cells[line + i] as number);
      vector[i] = value;
      for (let k = first[i] as number; k < i; k++)
        (vector[k] as number) -= value * (cells[line + k] as number);
    }
  }
}
