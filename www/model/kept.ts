// What the reader has chosen or typed, where that has no place in the link.
import { type Signal, signal } from "@preact/signals";

const signals = new Map<string, Signal>();

/**
 * A signal that outlasts a reload. Where storage is forbidden or full, it lasts as long as the page.
 * The first use of storage takes milliseconds, so do not call this as a module loads.
 */
export function kept<T extends string | number | boolean>(
  name: string,
  fallback: T,
  storage: "localStorage" | "sessionStorage" = "localStorage",
): Signal<T extends string ? string : T extends number ? number : boolean> {
  const key = `bddzip ${name}`;
  let value = signals.get(key);
  if (value) return value;
  signals.set(key, (value = signal(fallback)));
  try {
    const stored = JSON.parse(window[storage].getItem(key) ?? "null");
    if (typeof stored === typeof fallback) value.value = stored;
  } catch {}
  value.subscribe((now) => {
    try {
      if (now === fallback) window[storage].removeItem(key);
      else window[storage].setItem(key, JSON.stringify(now));
    } catch {}
  });
  return value;
}
