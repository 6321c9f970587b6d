// Numbers in words. `Intl` is left out: its first use costs tens of milliseconds.

/** 65,536. A string of digits may pass 2^53. */
export function whole(value: number | string): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** An exponent in raised digits, for places that take only plain text. */
export function raised(exponent: number): string {
  return String(exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
}

/** At most `places` decimals, without trailing zeros. */
export function decimal(value: number, places = 2): string {
  const [units = "", fraction] = String(Number(value.toFixed(places))).split(".");
  return whole(units).replace("-", "−") + (fraction ? `.${fraction}` : "");
}

/** A number of bits that need not be whole: to one decimal, or if it is huge, by its size. */
export function amount(bits: number): string {
  if (Math.abs(bits) < 1e7) return decimal(bits, Math.abs(bits) < 1e4 ? 1 : 0);
  const [digits, exponent] = bits.toExponential(2).split("e+");
  return `${digits} × 10${raised(Number(exponent))}`;
}

/** 1 bit, 2 bits. */
export function count(value: number, one: string, many = `${one}s`): string {
  return `${whole(value)} ${value === 1 ? one : many}`;
}

/** 512 bytes, 1.5 KiB. */
export function byteSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), 3);
  if (power < 1) return count(bytes, "byte");
  return `${decimal(bytes / 1024 ** power, 1)} ${"KMG"[power - 1]}iB`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** One of the codec's messages, with a capital and a full stop. */
export function sentence(text: string): string {
  return capitalised(text) + (/[.?!]$/.test(text) ? "" : ".");
}

/** The start of a run of bits that is `length` long. */
export function abridged(bits: string, most: number, length = bits.length): string {
  return length > most ? `${bits.slice(0, most)}…` : bits;
}

/** Three digits or so, however small the share. */
export function percent(part: number, total: number): string {
  if (total === 0) return "";
  const value = (100 * part) / total;
  return value > 0 && value < 0.01 ? "< 0.01%" : `${decimal(value, value < 10 ? 2 : 1)}%`;
}

export function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

export function flipped(bits: string, at: number): string {
  return bits.slice(0, at) + (1 - Number(bits[at])) + bits.slice(at + 1);
}
