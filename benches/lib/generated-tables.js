// Boolean functions of the kinds that logic synthesis meets, made from a seed. They show whether
// a change to the tuned code helps beyond one folder of real files.

/** @typedef {{ inputs: number, outputs: number, f: (x: number) => number }} Circuit */

let state = 1111;

/** A whole number below `n`, from Marsaglia's xorshift. @param {number} n */
function below(n) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return Math.floor(((state >>> 0) / 2 ** 32) * n);
}

/** @template T @param {number} length @param {(index: number) => T} make */
const list = (length, make) => Array.from({ length }, (_, index) => make(index));

/** @param {number[]} terms */
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

/** @param {number} x */
const ones = (x) => x.toString(2).replaceAll("0", "").length;

/** @param {number} n */
function permutation(n) {
  const rest = list(n, (i) => i);
  return list(n, () => rest.splice(below(rest.length), 1)).flat();
}

/** @param {number} inputs @param {number} outputs @param {(x: number) => number} f @returns {Circuit} */
const circuit = (inputs, outputs, f) => ({ inputs, outputs, f });

/** @param {number} width @param {number} outputs @param {(a: number, b: number) => number} f */
const binary = (width, outputs, f) =>
  circuit(2 * width, outputs, (x) => f(x >> width, x % 2 ** width));

/** @param {number} inputs @param {number} outputs @param {number[]} values */
const lookUp = (inputs, outputs, values) => circuit(inputs, outputs, (x) => values[x] ?? 0);

/** The same function with its inputs in a random order. @param {Circuit} original */
function shuffled({ inputs, outputs, f }) {
  const order = permutation(inputs);
  return circuit(inputs, outputs, (x) => f(sum(order.map((to, from) => ((x >> from) & 1) << to))));
}

/** A clipped, rounded, weighted sum of `count` numbers. @param {number} count @param {number} width @param {number} outputs */
function neuron(count, width, outputs) {
  const weights = list(count, () => (below(2001) - 1000) / 1000);
  const [top, middle] = [2 ** outputs - 1, (2 ** width - 1) / 2];
  const [gain, bias] = [(top * (3 + below(8))) / 12 / middle, (top * below(60)) / 100];
  return circuit(count * width, outputs, (x) => {
    const total = sum(weights.map((w, i) => w * (((x >> (i * width)) % 2 ** width) - middle)));
    return Math.max(0, Math.min(top, Math.round(gain * total + bias)));
  });
}

/** Three neurons that feed a fourth. @param {number} count */
function network(count) {
  const [hidden, last] = [list(3, () => neuron(count, 2, 2)), neuron(3, 2, 2)];
  return circuit(2 * count, 2, (x) => last.f(sum(hidden.map(({ f }, i) => f(x) << (2 * i)))));
}

/** Sums of shared products. @param {number} inputs @param {number} outputs @param {number} terms */
function pla(inputs, outputs, terms) {
  const any = () => below(2 ** inputs);
  const cubes = list(terms, () => ({
    cares: any() | (any() & any()),
    values: any(),
    feeds: (1 << below(outputs)) | (1 << below(outputs)),
  }));
  return circuit(inputs, outputs, (x) =>
    cubes.reduce((y, { cares, values, feeds }) => ((x ^ values) & cares ? y : y | feeds), 0),
  );
}

/** A random formula that reads each of `variables` once. @param {number[]} variables @returns {(x: number) => number} */
function formula(variables) {
  const [not, gate] = [below(2), below(3)];
  const [first = 0, ...others] = variables;
  if (others.length === 0) return (x) => ((x >> first) & 1) ^ not;
  const cut = 1 + below(variables.length - 1);
  const [a, b] = [formula(variables.slice(0, cut)), formula(variables.slice(cut))];
  return (x) => [a(x) & b(x), a(x) | b(x), a(x) ^ b(x)][gate] ?? 0;
}

/** Each output reads its own few inputs. @param {number} inputs @param {number} outputs @param {number} reads */
function formulas(inputs, outputs, reads) {
  const each = list(outputs, () => formula(permutation(inputs).slice(0, reads)));
  return circuit(inputs, outputs, (x) => sum(each.map((f, i) => f(x) << i)));
}

/** Packs one output after another, the lowest first. @param {Circuit} circuit */
function pack({ inputs, outputs, f }) {
  const values = list(2 ** inputs, f);
  const bits = list(outputs, (output) => values.map((y) => (y >> output) & 1)).flat();
  const byte = (/** @type {number} */ at) =>
    bits.slice(8 * at, 8 * at + 8).reduce((a, b) => 2 * a + b);
  return Uint8Array.from(list(bits.length / 8, byte));
}

/** @returns {[name: string, packed: Uint8Array][]} */
export function generatedTables() {
  const byWeight = list(15, () => below(8));
  const sparse = list(1024, () => below(256) & below(256) & below(256));
  const circuits = {
    adder: binary(7, 8, (a, b) => a + b),
    "adder-shuffled": shuffled(binary(6, 7, (a, b) => a + b)),
    alu: circuit(14, 6, (x) => {
      const [a, b] = [(x >> 6) & 63, x & 63];
      return [a - b, a & b, a ^ b, a << (b & 7)][x >> 12] ?? 0;
    }),
    decimal: circuit(11, 13, (x) => Number.parseInt(String(x), 16)),
    distance: binary(6, 7, (a, b) => Math.round(Math.hypot(a, b))),
    divider: binary(6, 6, (a, b) => (b ? Math.floor(a / b) : 63)),
    "formula-14": formulas(14, 1, 14),
    "formulas-12": formulas(12, 5, 9),
    "formulas-15": formulas(15, 11, 7),
    "hidden-weighted-bit": circuit(15, 1, (x) => (2 * x) >> ones(x)),
    majority: circuit(15, 1, (x) => Number(ones(x) > 7)),
    maximum: shuffled(binary(6, 6, Math.max)),
    "modulo-13": circuit(13, 4, (x) => x % 13),
    multiplier: binary(6, 12, (a, b) => a * b),
    "multiplier-shuffled": shuffled(binary(5, 10, (a, b) => a * b)),
    "network-12": network(6),
    "network-14": network(7),
    "neuron-4x3": neuron(4, 3, 3),
    "neuron-5x2": shuffled(neuron(5, 2, 4)),
    "neuron-6x2": shuffled(neuron(6, 2, 2)),
    "neuron-7x2": neuron(7, 2, 3),
    "pla-9": pla(9, 14, 60),
    "pla-12": pla(12, 7, 40),
    "pla-14": pla(14, 10, 200),
    "pla-16": pla(16, 5, 30),
    "s-box": lookUp(9, 9, permutation(512)),
    sine: circuit(11, 10, (x) => Math.floor(1023 * Math.sin((x * Math.PI) / 4096))),
    sorter: circuit(12, 12, (x) => 2 ** ones(x) - 1),
    sparse: lookUp(10, 8, sparse),
    square: circuit(9, 18, (x) => x * x),
    "square-root": circuit(14, 7, (x) => Math.floor(Math.sqrt(x))),
    symmetric: circuit(14, 3, (x) => byWeight[ones(x)] ?? 0),
    threshold: neuron(16, 1, 1),
  };
  return Object.entries(circuits).map(([name, each]) => [name, pack(each)]);
}
